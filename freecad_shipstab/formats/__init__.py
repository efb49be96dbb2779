"""One module or package for each file format.

Start with `hull_files`, which picks the reader of a hull by its content. Readers give a
`hull.drawing.Drawing`, but IGES and STEP are only checked here, and read by FreeCAD: see `freecad_process`.
Bytes come in through `files`, and go out through `saving`.
Other programs are run through `programs`, and optional libraries are imported through `packages`.
`offsets` and `weights` read their cells through `tables`.
"""
