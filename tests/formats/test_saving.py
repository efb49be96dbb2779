"""Every file goes out through `saving`, and comes in through `files`."""

import ast
import io
import zipfile
from pathlib import Path

import pytest

import freecad_shipstab
from freecad_shipstab.errors import InputError
from freecad_shipstab.formats import input_files
from freecad_shipstab.formats.saving import save_draft, save_text

PACKAGE = Path(freecad_shipstab.__file__).parent
WRITING = {
    *("write_text", "write_bytes", "tofile", "savetxt", "savez", "savefig", "PdfPages", "imsave", "dump"),
    *("save", "saveas", "saveAs", "saveCopy", "saveImage", "rename", "unlink", "rmtree", "truncate"),
    *("copyfile", "copy2", "copytree", "export", "exportStep", "exportIges", "exportStl", "exportBrep"),
    *("exportFile", "exportPageAsPdf", "exportPageAsSvg", "writeDXFObject", "writeDXFPage", "Write"),
}
READING = {"read_text", "read_bytes", "fromfile", "loadtxt", "genfromtxt", "readfile", "imread", "Read"}
EITHER = {"open", "openDocument", "ZipFile", "load_workbook", "write"}
# Each with the reason why it is safe.
ALLOWED = {
    "document/carried_over.py": ({"ZipFile"}, "it looks at the document that FreeCAD is opening"),
    "cli/streams.py": ({"open", "write"}, "the standard streams"),
    "document/cad_export.py": ({"exportIges", "exportStep"}, "a draft of `save_draft`"),
    "document/cad_output.py": ({"open"}, "the null device"),
    "document/new_file.py": ({"saveCopy"}, "a draft of `save_draft`"),
    "document/other_document.py": ({"ZipFile", "openDocument", "shutil.copy"}, "it calls `record_input`"),
    "document/saved_visibility.py": ({"ZipFile"}, "it reads the open document"),
    "formats/completeness.py": ({"ZipFile"}, "in memory"),
    "formats/dxf/loading.py": ({"write"}, "in memory"),
    "formats/freecad_documents.py": ({"ZipFile", "open"}, "for `other_document`, and a temporary copy"),
    "formats/freecad_process.py": (
        {"read_bytes", "read_text", "write_bytes", "write_text", "dump", "copytree"},
        "temporary files",
    ),
    "formats/hull_files.py": ({"write_bytes"}, "a temporary file"),
    "formats/installing.py": ({"read_bytes", "write_text", "copytree"}, "temporary files, and packages"),
    "formats/meshes/three_mf.py": ({"ZipFile", "open"}, "in memory"),
    "formats/recognition.py": ({"ZipFile", "open"}, "it looks at a file that a reader then reads"),
    "formats/rhino/process.py": ({"read_bytes", "write_bytes"}, "temporary files"),
    "formats/tables/workbook.py": ({"ZipFile", "load_workbook"}, "in memory"),
    "formats/tables/writing.py": ({"save"}, "a draft of `save_draft`"),
    "gui/loading/editor.py": ({"open"}, "a window"),
    "report/charts.py": ({"savefig"}, "in memory"),
    "report/pages/dxf.py": ({"save", "write"}, "in memory, and then through `save_bytes`"),
    "report/pages/pdf_fonts.py": ({"read_bytes"}, "Matplotlib's font"),
    "rules/catalogue.py": ({"read_text"}, "the built-in sets"),
}


def uses(tree):
    """Calls, and methods that are passed on to be called."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            yield from {node.func.id} & {"open", "PdfPages", "ZipFile"}
        if not isinstance(node, ast.Attribute):
            continue
        owner = ast.unparse(node.value)
        if owner in ("self", "canvas", "super()") or owner.endswith((".Proxy", "canvas", "painter")):
            continue  # our own objects, and Qt's painter
        if node.attr in WRITING | READING | EITHER:
            yield node.attr
        elif (owner, node.attr) in (
            ("os", "replace"),
            ("os", "remove"),
            ("shutil", "copy"),
            ("shutil", "move"),
        ):
            yield f"{owner}.{node.attr}"


def test_no_module_reads_or_writes_a_file_by_itself():
    """A new use goes through `saving` or `files.read_bytes`, or is listed with its reason."""
    found = {}
    for path in PACKAGE.rglob("*.py"):
        name = path.relative_to(PACKAGE).as_posix()
        if others := set(uses(ast.parse(path.read_text("utf-8")))) - ALLOWED.get(name, (set(),))[0]:
            found[name] = others
    assert found.keys() == {"formats/saving.py", "formats/files.py"}, found


def test_the_search_finds_the_usual_ways_to_write():
    source = "open(p, 'w'); p.write_text(t); run(shape.exportStep); mesh.write(p); os.replace(a, b)"
    assert set(uses(ast.parse(source))) == {"open", "write_text", "exportStep", "write", "os.replace"}


def archive(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as packed:
        for name, text in members.items():
            packed.writestr(name, text)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("suffix", "whole"),
    [
        (".FCStd", archive({"Document.xml": "<Document/>", "Shape.brp": "shape"})),
        (".xlsx", archive({"xl/workbook.xml": "<workbook/>"})),
        (".stp", b"ISO-10303-21;\nDATA;\nENDSEC;\nEND-ISO-10303-21;\n"),
        (".igs", b"P      1\r\n" + b"S      1G      4D      2P      1".ljust(72) + b"T0000001\r\n"),
    ],
)
def test_a_draft_replaces_nothing_unless_it_is_whole(tmp_path, suffix, whole):
    (path := tmp_path / f"a{suffix}").write_text("old")
    for size in (0, len(whole) // 2, len(whole) - 4):
        with pytest.raises(InputError, match=r"cannot be written: its draft .* is incomplete"):
            save_draft(path, suffix, lambda draft, size=size: Path(draft).write_bytes(whole[:size]), True)
        assert list(tmp_path.iterdir()) == [path] and path.read_text() == "old"
    save_draft(path, suffix, lambda draft: Path(draft).write_bytes(whole))
    assert path.read_bytes() == whole


def test_a_workbook_with_a_sheet_that_was_cut_before_packing_is_refused(tmp_path):
    data = archive({"xl/workbook.xml": "<workbook/>", "xl/worksheets/sheet1.xml": "<worksheet><row>"})
    with pytest.raises(InputError, match="incomplete"):
        save_draft(tmp_path / "a.xlsx", ".xlsx", lambda draft: Path(draft).write_bytes(data))


def test_the_window_replaces_an_imported_file_only_if_it_is_its_own_export(tmp_path, monkeypatch):
    monkeypatch.setattr(input_files, "_imported", set())
    path = tmp_path / "weights.csv"
    save_text(path, "exported")
    input_files.record_import(path)
    save_text(path, "exported again")
    path.write_text("with the user's own notes")
    with pytest.raises(InputError, match=r"overwrite weights\.csv"):
        save_text(path, "exported")
    assert path.read_text() == "with the user's own notes"
    save_text(path, "from its editor", is_update=True)
    assert path.read_text() == "from its editor"
