"""Lists of weights, as people keep them in spreadsheets.

Start with `reading`. `layout` finds the lists in a sheet, under the headings that `finding` picks out.
`rows` reads each by its `headings`, its other `columns` and their `marks`, and its `measures` and `datums`.
`parts` joins them without their copies, `totals` and `removals`.
The sheet's `stated_totals` and `moments` check the reading, and its `provisos` may overrule it.
"""
