"""The manual's commands and code run as a reader would run them, and its links and pictures lead somewhere."""

import re

import pytest
from support.commands import ROOT, command

from fieldsift.algorithms.framework.help_page import TOPICS
from fieldsift.scripts.manual_commands import code_blocks, like_a_checkout, shell_script

DOCS = ROOT / "docs"
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(DOCS.glob("*.md")), *sorted(DOCS.glob("examples/*.md"))]
# Their commands install programs, or run these very tests. Other tests run the README's.
FOR_SETTING_UP = ("README.md", "installing.md", "contributing.md")


def named(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", [page for page in PAGES if code_blocks(page, "python")], ids=named)
def test_the_python_examples_run(page, tmp_path):
    script = "\n".join([*code_blocks(page, "python"), "print('finished')"])
    assert command(ROOT / "scripts" / "python", "-c", script, cwd=like_a_checkout(tmp_path)).endswith("finished\n")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if code_blocks(page, "sh") and page.name not in FOR_SETTING_UP], ids=named
)
def test_the_commands_run_and_write_what_they_name(page, tmp_path):
    script = shell_script(page)
    command("bash", "-c", script, cwd=like_a_checkout(tmp_path))
    assert [name for name in re.findall(r"=([\w/]+\.[a-z]+)\b", script) if not (tmp_path / name).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=named)
def test_links_lead_to_pages_headings_and_pictures(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_every_picture_is_shown_and_is_small():
    text = "".join(page.read_text("utf-8") for page in PAGES if page.name != "tools.md")
    pictures = list(DOCS.glob("pictures/*.png"))
    assert len(pictures) >= 20
    assert [each.name for each in pictures if f"pictures/{each.name})" not in text or each.stat().st_size > 250e3] == []


def test_each_tools_help_opens_a_local_page_about_it(plugin):
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QUrl

    for name in (path.stem.removesuffix("_tool") for path in ROOT.glob("algorithms/*/*_tool.py")):
        tool = QgsApplication.processingRegistry().algorithmById(f"fieldsift:{name}")
        page = (ROOT / QUrl(tool.helpUrl()).toLocalFile()).read_text("utf-8")
        assert tool.destinationParameterDefinitions()[0].name() in page
        assert f"{TOPICS[name].picture}.png" in page
        assert (DOCS / "pictures" / f"{TOPICS[name].picture}.png").exists()
        assert (DOCS / f"{TOPICS[name].page}.md").exists()


def test_the_site_builds_with_search_and_needs_no_network(tmp_path):
    command(ROOT / "scripts" / "manual", tmp_path / "site")
    site = tmp_path / "site"
    assert {page.stem for page in site.glob("tools/*.html")} == set(TOPICS)
    assert "bouguer" in (site / "searchindex.js").read_text("utf-8")
    assert [
        page.name for page in site.rglob("*.html") if re.search(r'src="(https?:)?//', page.read_text("utf-8"))
    ] == []
