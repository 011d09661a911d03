// The first link in the chain of evidence: the numbers in paper.org are those that the paper
// prints. make compare-source shows that from the paper's TeX, and leaves a record of digests, to
// which every build holds paper.org.

#pragma once

#include <cstdint>

#include "isingtc/audit/entry.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

/// A cell with its footnote mark, a row of weights, or a value in the text, as paper.org has it.
struct Copy {
  std::string id, text;
  Place place;
};

/// All but the reader's own `?`. The tables must have passed `require_readable`.
std::vector<Copy> copies_in(const paper::Published& printed);

/// The 64-bit FNV-1a hash of the two.
std::uint64_t digest_of(const std::string& id, const std::string& text);

/// The digest in the record of an equation or a statement, of which only the line is kept.
inline constexpr std::uint64_t no_digest = 0;

/// The line of the paper's TeX on which an entry is printed, or 0.
int line_in_source(const std::string& id);

/// A mismatch for each number that is not the recorded one, is not in the record, or is missing.
std::vector<Entry> miscopies_in(const paper::Published& printed);

/// Turns each of `entries` that is among `miscopies` into that mismatch, and gives the other ones.
std::vector<Entry> mark_miscopies(std::vector<Entry>& entries, const std::vector<Entry>& miscopies);

bool is_miscopy(const Entry& entry);

}  // namespace isingtc::audit
