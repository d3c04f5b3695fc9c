"""The manual's examples run as written, and its links lead somewhere."""

import re
import shutil

import pytest
from support.commands import ROOT, command

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLE = re.compile(r"^( *)```python\n(.*?)^ *```", re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [p for p in PAGES if EXAMPLE.search(p.read_text("utf-8"))], ids=lambda p: p.name)
def test_the_python_examples_run(page, sample, tmp_path):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    shutil.copy(sample, tmp_path / "sample.tif")
    blocks = EXAMPLE.findall(page.read_text("utf-8"))
    script = "\n".join(re.sub(f"^{indent}", "", code, flags=re.MULTILINE) for indent, code in blocks)
    printed = command(ROOT / "scripts" / "python", "-c", script + "\nprint('finished')", cwd=tmp_path)
    assert printed.endswith("finished\n")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_pages_and_headings(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
