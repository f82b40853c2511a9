"""The grid on screen, and the keys, mouse and commands that edit it."""
