"""Word lists in the window: choosing and editing them, searching them, previewing imports."""
