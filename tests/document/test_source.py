"""make compare-source, on a source of our own: the numbers of paper.org in the paper's TeX, with
none of its words."""
import re
import subprocess

import pytest
from places import OUTPUT, ROOT

PAPER = (ROOT / "paper.org").read_text()
TITLE = r"\title{Critical temperature of a fully anisotropic three-dimensional" "\n Ising model}"
EXAMPLES = r"""$$\bi{V}^{(1)}_{11}=2\cosh(9K_{\rm z})\exp(9K_{\rm x}+9K_{\rm y})$$
$$\bi{V}^{(1)}_{35}=2\sqrt3[\cosh(5K_{\rm z})+2\cosh(K_{\rm z})]\exp(K_{\rm x}+7K_{\rm y})$$
$$\bi{V}^{(2)}_{18,18}=2\{\sinh(9K_{\rm z})-13[\sinh(3K_{\rm z})-\sinh(K_{\rm z})]
-2\sinh(7K_{\rm z})+7\sinh(5K_{\rm z})\}\exp[-3(K_{\rm x}+K_{\rm y})]$$"""


def rows_of(name):
    lines = PAPER.split(f"#+name: {name}\n")[1].split("\n\n")[0].splitlines()
    return [[cell.strip() for cell in line.split("|")[1:-1]]
            for line in lines if line.startswith("| ")][1:]


def table(heading, rows):
    body = "".join("&".join(row) + "\\cr\n" for row in rows)
    for mark, tex in {"†": r"\dag", "‡": r"\ddag", "§": r"\S"}.items():
        body = body.replace(mark, tex)
    return f"\\halign{{{heading}\\cr\\noalign{{\\medrule{{1mm}}}}\n{body}}}\\boldrule"


def made_source():
    lines = [TITLE, "% A comment with 9.9 and $7\\%$ in it.", EXAMPLES]
    lines += [f"It is ${row[1]}\\%$." for row in rows_of("percentages")]
    lines += [f"$K_{{c}}={value}\\pm{error}$" if error else f"$kT_{{\\rm c}}/J_{{\\rm z}}={value}$"
              for _, _, value, error, _ in rows_of("quoted-in-text")]
    lines += [f"${'^'.join(name)}_i=\\{{{','.join(items)}\\}}$"
              for name, *items in rows_of("printed-orbits")]
    lines += ["&".join(row).replace(" ", "\\ ") + "\\cr" for row in rows_of("printed-weights")]
    lines.append(table("&0.0&&0.25&0.50&0.75&1.0", [
        [jx, f"{plane}$\\;${onsager}", *middle, f"{last}$\\;${others}"]
        for jx, plane, onsager, *middle, last, others in rows_of("table-1")]))
    lines.append(table("Method", rows_of("table-2")))
    return "\n".join(lines) + "\n"


def compared(folder, text):
    (folder / "made.tex").write_bytes(text.encode())
    return subprocess.run([OUTPUT / "isingtc-compare-source", folder / "made.tex", "its-sum",
                           folder / "record"], cwd=ROOT, capture_output=True, text=True)


def digests(record):
    return dict(re.findall(r'{"(.*)", \d+, (0x\w+)}', record.read_text()))


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_source_that_agrees_gives_the_digests_of_the_committed_record(tmp_path, line_end):
    done = compared(tmp_path, made_source().replace("\n", line_end))
    assert done.returncode == 0 and "447 compared, 0 differences." in done.stdout
    assert digests(tmp_path / "record") == digests(ROOT / "src/isingtc/audit/source_record.inc")
    record = (tmp_path / "record").read_text()
    line = int(re.search(r'"table1:0.5:0.25", (\d+)', record)[1])
    assert "its-sum" in record and "&2.226&" in made_source().splitlines()[line - 1]


@pytest.mark.parametrize("old, new, entry, in_paper", [
    ("&3.070&", "&3.0&", "table1:0.7:0.5", "| 3.070 |"),
    (r"0.637\S", r"0.637\ddag", "table1:0.009:literature", "0.637§"),
    ("&2.885&", "&2.858&", "table2:ilca:1", "| 2.885 "),
    (r"\ -19\ 13", r"\ 19\ 13", "appendix:weights:17,18", "17,18) -19"),
    ("36,72,72", "36,27,72", "appendix:n:17", "| 72 |"),
    (r"-2\sinh(7K", r"-2\cosh(7K", "appendix:examples:18,18", "| -13 |"),
    (r"\sqrt3", r"\sqrt2", "appendix:examples:3,5", "| 3  | 5  |"),
    (r"$3.8\%", r"$3.9\%", "text:isotropic", "| 3.8 "),
    ("0.0000026", "0.000026", "claim:kc:ferrenberg-landau", "0.0000026"),
    ("1.4552", "1.4525", "quoted:real-space", "1.4552")])
def test_a_difference_is_given_with_its_line_in_both_files(tmp_path, old, new, entry, in_paper):
    source = made_source().replace(old, new)
    done = compared(tmp_path, source)
    (here, there), = re.findall(rf"paper.org:(\d+): {entry} is .* at .*made.tex:(\d+)", done.stdout)
    assert done.returncode == 1 and " 1 differences." in done.stdout
    assert in_paper in PAPER.splitlines()[int(here) - 1]
    assert new in "".join(source.splitlines()[int(there) - 1:][:2])
    assert not (tmp_path / "record").exists()


@pytest.mark.parametrize("old, new, complaint", [
    ("MFA&4&6", "NEW&1.5\\cr MFA&4&6", "table2:new:1 is 1.5 there, and is not in paper.org"),
    ("4.368$\\;$", "4.368$\\;$4.2\\S", "table1:0.9:literature is 4.2§ there, and is not in"),
    ("&3.070&", "&3.070$\\;$3.1&", "table1:0.7:number-2 is 3.1 there"),
    ("&0.695", "", "table2:ilca:4 is 0.695 here, and is not in")])
def test_a_number_that_one_file_lacks_is_a_difference(tmp_path, old, new, complaint):
    done = compared(tmp_path, made_source().replace(old, new, 1))
    assert done.returncode == 1 and complaint in done.stdout


@pytest.mark.parametrize("text, cause", [
    ("", "not the TeX of"), ("%PDF-1.4\n\0\1", "not the TeX of"), (PAPER, "not the TeX of"),
    (TITLE, "0 tables")], ids=["empty", "pdf", "article", "title"])
def test_another_file_is_refused(tmp_path, text, cause):
    done = compared(tmp_path, text)
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr
