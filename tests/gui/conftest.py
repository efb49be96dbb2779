import FreeCAD

collect_ignore = [] if FreeCAD.GuiUp else ["inside"]
