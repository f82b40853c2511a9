def test_a_word_files_signs_reach_the_grid(command):
    words = "{star}f*is*h: Sea creature\nlone {star} (revealer)\n"
    result = command("layout words.txt --first --json -o out.ipuz", words=words).json
    assert [square["text"] for square in result["rebus"]] == ["STAR"]
    assert [result["grid"][row][col] for row, col in result["circles"]] == ["I", "S"]


def test_a_manuscript_warns_when_it_has_no_contact_details(command):
    line = "convert grid.txt editor.pdf --page manuscript"
    assert "no contact details" in command(line, grid="CAT\nAGO\nBED").err
    assert "no contact details" not in command(f"{line} --contact me@example.org").err
