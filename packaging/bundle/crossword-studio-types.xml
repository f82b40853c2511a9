<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ipuz">
    <comment>ipuz crossword</comment>
    <icon name="crossword-studio"/>
    <glob pattern="*.ipuz"/>
  </mime-type>
  <mime-type type="application/x-crossword">
    <comment>Across Lite crossword</comment>
    <icon name="crossword-studio"/>
    <glob pattern="*.puz"/>
  </mime-type>
  <mime-type type="application/x-jpz">
    <comment>Crossword Compiler crossword</comment>
    <icon name="crossword-studio"/>
    <glob pattern="*.jpz"/>
  </mime-type>
  <mime-type type="text/x-xd">
    <comment>xd crossword</comment>
    <icon name="crossword-studio"/>
    <glob pattern="*.xd"/>
  </mime-type>
  <mime-type type="application/x-crossfire">
    <comment>CrossFire crossword</comment>
    <icon name="crossword-studio"/>
    <glob pattern="*.cfp"/>
  </mime-type>
  <mime-type type="text/x-exolve">
    <comment>Exolve crossword</comment>
    <icon name="crossword-studio"/>
    <glob pattern="*.exolve"/>
  </mime-type>
</mime-info>
