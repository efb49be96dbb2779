"""The workbench: commands, panels and view providers.

Start at `workbench`, which FreeCAD loads, then read `commands` and `panel`. Each package holds the commands
and panels of one field of work. The modules here serve them all:

- Commands: `command` says what one is, `commands` and `output_commands` list them; `exports` writes files.
- The tree: `view_providers`, whose name documents store; `editing` for a double click; `watching`.
- Panels: `panel` is the base, and `part_panels`, `slow_panel` and `shipless_panel` build on it. Their inputs
  are `fields`, `table_field` and `typed_table`.
- Results: `results_window` shows an `exhibit` in `sheet_view` (`chart_page`, `table_page`) and `slider_bar`.
  `slow_runs` runs the slow ones, as jobs of `running`.
- The 3D view: `overlay` draws in the colours of `palette`, for `sea_view` and `wave_view`.
- Room among FreeCAD's own windows: `docks`, `panel_strip` and `in_sight`.
- Small parts: `widgets`, `banner`, `dialogs`, `habits`, `icons` and `manual`.
"""
