#include "cli/table/ecsv.hpp"

#include <yaml.h>

#include <set>
#include <span>

#include "cli/table/reading.hpp"
#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

class YamlDocument {
 public:
  YamlDocument(const std::string& yaml, std::size_t first_line) {
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, reinterpret_cast<const yaml_char_t*>(yaml.data()),
                                 yaml.size());
    const bool is_loaded = yaml_parser_load(&parser, &document_) != 0;
    const std::string problem = parser.problem != nullptr ? parser.problem : "";
    const std::size_t line = first_line + parser.problem_mark.line;
    yaml_parser_delete(&parser);
    if (!is_loaded) fail("line {}: the ECSV header is not YAML: {}", line, problem);
  }
  YamlDocument(const YamlDocument&) = delete;
  YamlDocument& operator=(const YamlDocument&) = delete;
  ~YamlDocument() { yaml_document_delete(&document_); }

  const yaml_node_t* root() { return yaml_document_get_root_node(&document_); }

  /// In the order of the text.
  [[nodiscard]] std::span<const yaml_node_t> nodes() const {
    return {document_.nodes.start, document_.nodes.top};
  }

  static std::string_view text_of(const yaml_node_t* node) {
    if (node == nullptr || node->type != YAML_SCALAR_NODE) return "";
    return {reinterpret_cast<const char*>(node->data.scalar.value), node->data.scalar.length};
  }

  /// Null if there is no such key.
  const yaml_node_t* value_of(const yaml_node_t* map, std::string_view key) {
    if (map == nullptr || map->type != YAML_MAPPING_NODE) return nullptr;
    for (const auto& pair : std::span(map->data.mapping.pairs.start, map->data.mapping.pairs.top)) {
      if (text_of(node_at(pair.key)) == key) return node_at(pair.value);
    }
    return nullptr;
  }

  std::vector<const yaml_node_t*> items_of(const yaml_node_t* list) {
    std::vector<const yaml_node_t*> items;
    if (list == nullptr || list->type != YAML_SEQUENCE_NODE) return items;
    for (const int item :
         std::span(list->data.sequence.items.start, list->data.sequence.items.top)) {
      items.push_back(node_at(item));
    }
    return items;
  }

 private:
  const yaml_node_t* node_at(int index) { return yaml_document_get_node(&document_, index); }

  yaml_document_t document_{};
};

void declare_unit(Columns& columns, std::string_view name, std::string_view unit) {
  // A second file's declarations meet headings that show the first one's units.
  const auto heading = std::ranges::find_if(columns.headings, [&](const Heading& one) {
    return one.text == name || one.text == fmt::format("{} ({})", name, one.unit);
  });
  if (heading == columns.headings.end()) {
    fail("the ECSV header gives the unit {} to '{}', which heads no column", unit, name);
  }
  heading->add_unit(unit);
  // Astropy minds the case of a symbol: to it, k is not K but a wavenumber.
  const std::string ours = unit_in(unit);
  if (unit != ours && key_of(unit) == key_of(ours)) {
    heading->fault = fmt::format("it is declared in {}, not in {}", unit, ours);
  }
}

}  // namespace

Declarations read_declarations(Text& text, std::size_t distance, Columns& columns) {
  if (!opens_ecsv(text.ahead(distance)->text)) return {};
  Declarations declarations{1};
  std::string yaml = "\n";
  for (; declarations.lines < longest_title; ++declarations.lines) {
    const Line* line = text.ahead(distance + declarations.lines);
    if (line == nullptr || !line->text.starts_with('#')) break;
    if (line->text.starts_with("##")) declarations.remarks.push_back(line->text);
    if (line->text.starts_with("# ")) yaml += line->text.substr(2);
    yaml += '\n';
  }

  YamlDocument document(yaml, text.ahead(distance)->number);
  std::set<const yaml_node_t*> understood;
  for (const auto* entry : document.items_of(document.value_of(document.root(), "datatype"))) {
    const yaml_node_t* name = document.value_of(entry, "name");
    const yaml_node_t* unit = document.value_of(entry, "unit");
    understood.insert({name, unit});
    if (unit != nullptr)
      declare_unit(columns, YamlDocument::text_of(name), YamlDocument::text_of(unit));
  }
  for (const yaml_node_t& node : document.nodes()) {
    const std::string_view said = YamlDocument::text_of(&node);
    if (said == "__serialized_columns__") break;  // where Astropy says it all again
    if (!understood.contains(&node)) declarations.remarks.emplace_back(said);
  }
  return declarations;
}

}  // namespace isingtc::cli
