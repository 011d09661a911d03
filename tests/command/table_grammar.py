"""Writes tables whose right answer is known, in documented forms and in others.

The answers are those of mean field, kTc = 2 (Jx + Jy + Jz), and owe nothing to the reader.
"""
import math
import random
from dataclasses import dataclass, field

EV = 1.602176634e-19 / 1.380649e-23
HERTZ = 6.62607015e-34 / 1.380649e-23
KELVIN = {"K": 1, "mK": 1e-3, "meV": EV / 1e3, "eV": EV, "ueV": EV / 1e6, "THz": HERTZ * 1e12,
          "cm-1": HERTZ * 2.99792458e10}
SPELLINGS = {"K": ["kelvin"], "meV": ["mev"], "ueV": ["µeV"], "cm-1": ["cm^-1", "cm⁻¹", "1/cm"]}
FOREIGN = ["Ha", "kJ/mol", "MeV", "keV", "furlong", "10^-3 eV", "meV/100", "aJ", "zorks"]
UNIT_FORMS = ["{} ({})", "{} [{}]", "{}/{}", "{}_{}"]
ODD_UNIT_FORMS = ["{} ({}) calc", "{}({})fit", "{}_{}_dft", "{} in {}", "{}, {}", "{}.{}.",
                  "{}-{}", "{1} {0}", "{} <{}>", "{}: {}", "{} {{{}}}", "{} (in {})",
                  "{} [{}] (fit)"]
FACTORS = ["{} x1000", "1000*{}", "{} (x1000)", "{}/0.001"]
ERROR_FORMS = ["{}_err", "{} (error)", "sigma_{}", "d{}", "Δ{}", "u({})"]
ODD_ERROR_FORMS = ["{}_stdev", "{}.sd", "{}-err", "{} sem", "s({})", "{}_spread", "wobble of {}",
                   "wobble [{}]", "e_{}", "{}Unc", "uncertainty", "±", "stdev"]
OTHER_NUMBERS = ["year", "g", "TN (fit)", "J∥", "anisotropy", "Ref."]
SUBSCRIPT_FORMS = ["{}_{}", "${}_{{{}}}$", r"${}_\mathrm{{{}}}$", r"${}_{{\rm {}}}$", "**{}{}**"]
SCALED_FORMS = ["in units of 10^-3 {}", "in 1e-3 {}", "in {}/1000", "x1000 ({})"]
OTHER_NAMES = {"jx": "Ja", "jy": "Jb", "jz": "Jc", "tc": "Tm", "ratio": "r"}


@dataclass
class Column:
    heading: str
    cells: list
    unit_cell: str = ""
    declared: str = ""
    is_unused: bool = False  # though it holds numbers


@dataclass
class Table:
    text: str = ""
    flags: list = field(default_factory=list)
    key: str = "tc"
    unit: str = ""  # of the answers, if they are couplings
    answers: list = field(default_factory=list)  # the value and its error, for each row
    is_documented: bool = True
    has_conflict: bool = False  # so no number is right
    unused: set = field(default_factory=set)  # positions from 1, which have to be named as such


class Writer:
    def __init__(self, seed):
        self.draw = random.Random(seed)
        self.pick = self.draw.choice
        self.table = Table()
        self.oddness = self.pick([0, 0.04, 0.1, 0.25])
        self.count = self.draw.randint(1, 3)
        self.unit = self.pick([None, *KELVIN])
        self.places = self.pick([["heading"], ["heading"], ["row"], ["ecsv"], ["heading", "row"],
                                 ["heading", "ecsv"], []])
        self.has_flag = self.unit and (not self.places or self.chance(0.5))
        self.choice = self.pick(["", "", "names", "positions"])
        self.delimiter = self.pick(", " if "ecsv" in self.places else ",,;\t| ")
        self.may_rename = True
        self.has_bars = self.delimiter != "|" and self.chance(0.15)

    def chance(self, probability):
        return self.draw.random() < probability

    def odd(self, weight=1):
        """Whether to leave the documented forms here."""
        is_odd = self.chance(self.oddness * weight)
        self.table.is_documented &= not is_odd
        return is_odd

    def with_unit(self, name, cells, unit):
        """A column with `unit` in each of the table's places, and the kelvins in that unit."""
        column = Column(name, cells)
        if not unit or not self.places:
            return column, KELVIN.get(unit, 1)
        if self.may_rename and self.odd(0.5):
            unit = self.pick([*KELVIN, *FOREIGN])
        for place in self.places:
            said = unit
            if place != self.places[0] and unit in KELVIN and self.odd(0.5):
                said = self.pick([other for other in KELVIN if other != unit])
                self.table.has_conflict = True
            spelled = self.pick([said, *SPELLINGS.get(said, [])])
            if place == "ecsv":
                column.declared = {"cm-1": "1 / cm"}.get(said, said)
            elif place == "row":
                column.unit_cell = self.pick(["{}", "({})", "[{}]"]).format(spelled)
            else:
                forms = ODD_UNIT_FORMS if self.odd() and self.may_rename else UNIT_FORMS
                column.heading = self.pick(forms).format(name, spelled)
        return column, KELVIN.get(unit, 0.37)

    def quantity(self, role, low, high, unit):
        """Its columns, and its true values and errors, in kelvin if there is a unit."""
        name = self.pick([role, role.upper(), role.capitalize()])
        if role != "ratio" and self.chance(0.3):
            name = self.pick(SUBSCRIPT_FORMS).format(role[0].upper(), role[1])
        elif role.startswith("j") and self.has_bars:
            name = f"|{name}|"
        if self.choice and self.chance(0.5):
            name = OTHER_NAMES[role]
        values = [round(self.draw.uniform(low, high), 2) for _ in range(self.count)]
        has_errors = role != "ratio" and self.chance(0.3)
        errors = [self.draw.randint(1, 9) / 100 * has_errors for _ in values]
        heading, factor = name, 1
        # With --columns, the user answers for the errors that no heading ties to their values.
        self.may_rename = not (self.choice and has_errors)
        if self.may_rename and role != "ratio" and self.odd(0.3):
            heading = name + "_mean"
        elif self.odd(0.4):
            forms = ["{} (%)", "{}_percent", "{} [pct]"] if role == "ratio" else FACTORS
            form = self.pick(forms)
            heading, factor = form.format(name), 0.01 if role == "ratio" else 0.001
        column, kelvin = self.with_unit(heading, [f"{v / factor:.2f}" for v in values], unit)
        columns, error_kelvin = [column], kelvin
        if has_errors and factor == 1 and self.chance(0.4):
            form = self.pick(["{0:.2f}({2})", "{0:.2f}+-{1}", "{0:.2f} ± {1}"])
            column.cells = [form.format(v, e, round(100 * e)) for v, e in zip(values, errors)]
        elif has_errors:
            form = self.pick(ODD_ERROR_FORMS if not self.choice and self.odd(2) else ERROR_FORMS)
            heading = form.format(name.strip("*"))
            columns.append(Column(heading, [str(error) for error in errors]))
            if not self.choice and "ecsv" not in self.places and self.odd():
                columns[1].heading = ""  # the value's heading was merged over both
            elif unit and self.places and self.chance(0.6):
                columns[1], error_kelvin = self.with_unit(heading, columns[1].cells, unit)
        return columns, [(v * kelvin, e * error_kelvin) for v, e in zip(values, errors)]

    def question(self):
        """The groups of columns, in the order of --columns."""
        kelvin = KELVIN.get(self.unit, 1)
        third = self.pick(["jy", "jy", "jx", "ratio"])
        if third == "jy":
            groups, truths = zip(*(self.quantity(f"j{axis}", 1, 9, self.unit) for axis in "xyz"))
            self.table.answers = [
                (2 * sum(value for value, _ in row), 2 * math.hypot(*(error for _, error in row)))
                for row in zip(*truths)]
            return dict(zip(("jx", "jy", "jz"), groups))
        # So large that errors of 0.09 K are small beside Tc even in millikelvin.
        size = 1e4 if kelvin < 1 else 10
        groups, truths = zip(
            self.quantity("tc", 4.8 * size * kelvin, 5 * size * kelvin, self.unit and "K"),
            self.quantity("jz", size, 1.1 * size, self.unit),
            self.quantity("jx", size, 1.1 * size, self.unit) if third == "jx" else
            self.quantity("ratio", 0.5, 0.9, None))
        for (tc, tc_error), (jz, jz_error), (other, error) in zip(*truths):
            rest, scale = tc / 2 - jz, kelvin * (1 if third == "jx" else 1 + other)
            self.table.answers.append(((rest - other if third == "jx" else rest) / scale,
                                       math.hypot(tc_error / 2, jz_error, error) / scale))
        self.table.key, self.table.unit = "jy" if third == "jx" else "jx", self.unit
        self.table.flags += ["--solve", "coupling"]
        return dict(zip(("tc", "jz", third), groups))

    def other_numbers(self):
        """They may begin in any row."""
        blanks = self.draw.randrange(self.count)
        cells = [""] * blanks + [self.pick(["1994", "2.1"])] * (self.count - blanks)
        return Column(self.pick(OTHER_NUMBERS), cells, is_unused=True)

    def line(self, cells, quote_all=False):
        def quoted(cell):
            needs = self.delimiter in cell or "\n" in cell or '"' in cell
            is_void = not cell and self.delimiter == " "
            return '"' + cell.replace('"', '""') + '"' if quote_all or needs or is_void else cell
        return self.delimiter.join(map(quoted, cells)) + "\n"

    def declarations(self, columns):
        form = self.pick([
            "# - {{name: '{}', unit: {}, datatype: float64}}\n", "# - name: '{}'\n#   unit: {}\n",
            "# -\n#   name: '{}'\n#   unit: '{}'\n", "# - {{unit: {1},\n#     name: '{0}'}}\n",
            "# - name: '{}'\n#   meta: {{name: J1}}\n#   unit: {}\n",
            "# - {{name: '{}', unit: {}, meta: {{unit: arb}}}}\n"])
        if self.odd():
            form = self.pick(['# - {{"name": "{}", "unit": "{}"}}\n',
                              "# - title: {}\n#   unit: {}\n",
                              "#   - name: '{}'\n#     unit:\n#       {}\n"])
        entries = "".join(form.format(column.heading, column.declared) if column.declared else
                          f"# - {{name: '{column.heading}'}}\n" for column in columns)
        parts = ["# datatype:\n" + entries, "# meta: !!omap\n# - {run: 7}\n"]
        return "# %ECSV 1.0\n# ---\n" + "".join(self.draw.sample(parts, 2))

    def title(self):
        if self.has_flag and self.table.key == "tc" and not self.places and self.odd(4):
            scaled = self.pick(SCALED_FORMS).format(self.unit)
            self.table.answers = [(tc / 1000, error / 1000) for tc, error in self.table.answers]
            return f"# couplings {scaled}\n"
        return self.pick(["", "Run 7\n\n", "# generated by scan.py\n"])

    def label_rows(self, headings, units, rows):
        """As R and pandas do, with no heading. Gives the function that writes such a row."""
        first = self.pick([0, 1, 17])
        for number, row in enumerate(rows, first):
            row.insert(0, str(number))
        units.insert(0, "")
        if self.chance(0.5):  # so the rows look as if they had a delimiter too many
            for cells, last in [(headings, "note"), (units, ""), *((row, "") for row in rows)]:
                cells.append(last)
        self.table.unused.clear()
        quote = self.pick(['"', ""])
        return lambda row: quote + row[0] + quote + self.delimiter + self.line(row[1:])

    def write_as_latex(self):
        table = self.table
        columns = sum(self.question().values(), [])
        lines = zip(*([column.heading, *column.cells] for column in columns))
        body = "".join(" & ".join(cells) + " \\\\\n" for cells in lines)
        table.text = "\\begin{tabular}{rrr}\n" + body + "\\end{tabular}\n"
        table.answers = [(math.nan, math.nan)]
        return table

    def write_with_thousands(self):
        """As a spreadsheet shows whole numbers, with the decimal mark in one other column only."""
        table = self.table
        group, mark = self.pick([".,", ",."])
        couplings = [self.draw.randint(100, 999), self.draw.randint(1000, 9999), 250]
        cells = [f"{coupling:,}".replace(",", group) for coupling in couplings]
        table.text = self.line(["Jx", "Jy", "Jz", "g"]) + self.line([*cells, f"2{mark}1"])
        table.answers = [(2 * sum(couplings), 0)]
        return table

    def write(self):
        if self.odd(0.2):
            return self.pick([self.write_as_latex, self.write_with_thousands])()
        return self.write_delimited()

    def write_delimited(self):
        table, roles = self.table, self.question()
        notes = ["A", "B 2", 'a "c"', "x, y; z", "two\nlines"]
        groups = [*roles.values(), *self.draw.sample([
            [Column(self.pick(["sample", "Variant", "Device"]),
                    [self.pick(notes) for _ in range(self.count)])],
            [self.other_numbers()]], self.draw.randint(0, 2))]
        columns = sum(self.draw.sample(groups, len(groups)), [])
        table.unused = {at for at, column in enumerate(columns, 1) if column.is_unused}
        has_labels = self.odd(0.7)
        if self.choice:
            chosen = [f'"{role}={group[0].heading}"' if self.choice == "names" else
                      f"{role}={columns.index(group[0]) + 1 + has_labels}"
                      for role, group in roles.items()]
            table.flags += ["--columns", ",".join(chosen)]
        if self.has_flag:
            table.flags += ["--unit", self.unit]
        if self.delimiter in ";\t" and self.chance(0.5):
            for column in columns:
                column.cells = [cell.replace(".", ",") for cell in column.cells]
        headings = [column.heading for column in columns]
        if self.delimiter != " " and self.choice != "names" and "ecsv" not in self.places \
                and self.chance(0.1):
            headings = [heading.replace(" (", "\n(") for heading in headings]
        rows = [list(row) for row in zip(*(column.cells for column in columns))]
        units = [column.unit_cell for column in columns]
        write_row = self.line
        if has_labels:
            write_row = self.label_rows(headings, units, rows)
        elif "sample" in headings[0] and self.odd(2):
            rows = [[f"#{number}", *row[1:]] for number, row in enumerate(rows, 1)]
        top = self.declarations(columns) if "ecsv" in self.places else self.title()
        top += self.line(headings, self.chance(0.3)) + (self.line(units) if any(units) else "")
        table.text = top + "".join(map(write_row, rows))
        if self.chance(0.2):  # two files, joined
            again = top.removeprefix("Run 7")
            if self.unit in ("meV", "THz") and self.unit in again and self.odd(3):
                again = again.replace(self.unit, "mK")
                table.answers += [(math.nan, math.nan)] * self.count
            else:
                table.answers *= 2
            table.text += again + "".join(map(write_row, rows))
        if self.chance(0.2):
            table.text = table.text.replace("\n", "\r\n")
        return table
