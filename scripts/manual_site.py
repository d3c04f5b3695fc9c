"""Builds the manual into a site with search, which works from the disk with no network. Needs Sphinx and MyST."""

from __future__ import annotations

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"
_LINK_TO_TOOL = re.compile(r"\]\(((?:\.\./)?)(?:tools\.md)?#([a-z]+)\)")


def build_site(target: Path) -> Path:
    """A broken link, or a page that nothing leads to, is an error."""
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(shutil.copytree(DOCS, Path(scratch, "docs"), ignore=shutil.ignore_patterns("site")))
        _give_each_tool_a_page(source)
        _add_contents(source / "index.md")
        sphinx = [sys.executable, "-m", "sphinx", "-q", "-W", "--keep-going", "-d", f"{scratch}/trees"]
        subprocess.run([*sphinx, str(source), f"{scratch}/site"], check=True)
        shutil.rmtree(target, ignore_errors=True)
        shutil.copytree(f"{scratch}/site", target, ignore=shutil.ignore_patterns(".*", "objects.inv"))
    return target


def _give_each_tool_a_page(source: Path) -> None:
    """A browser that is started on a file does not always keep the part of its address after the #."""
    overview, *sections = re.split(r"^### (\w+)\n", (source / "tools.md").read_text("utf-8"), flags=re.MULTILINE)
    tools = dict(zip(sections[::2], sections[1::2]))
    (source / "tools").mkdir()
    for name, section in tools.items():
        text = re.sub(r"\]\((?=[a-z])", "](../", section.partition("\n## ")[0])
        (source / "tools" / f"{name}.md").write_text(f"# {name}\n{text}", "utf-8")
    contents = "\n```{toctree}\n:hidden:\n:glob:\n\ntools/*\n```\n"
    (source / "tools.md").write_text(overview.rpartition("\n## ")[0] + contents, "utf-8")
    for page in source.rglob("*.md"):

        def to_own_page(link: re.Match[str], page: Path = page) -> str:
            means_tool = link[2] in tools and ("tools.md" in link[0] or page.name == "tools.md")
            return f"]({link[1]}tools/{link[2]}.md)" if means_tool else link[0]

        page.write_text(_LINK_TO_TOOL.sub(to_own_page, page.read_text("utf-8")), "utf-8")


def _add_contents(index: Path) -> None:
    """The side bar follows the links under each heading of the first page, which stays plain Markdown."""
    text, listed = index.read_text("utf-8"), set()
    for section in text.split("\n## ")[1:]:
        pages = [page for page in dict.fromkeys(re.findall(r"\]\(([\w/-]+)\.md\)", section)) if page not in listed]
        listed.update(pages)
        text += "\n".join(
            ["", "```{toctree}", ":hidden:", f":caption: {section.splitlines()[0]}", "", *pages, "```", ""]
        )
    index.write_text(text, "utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=DOCS / "site", help="by default, docs/site")
    print(build_site(parser.parse_args().folder) / "index.html")
