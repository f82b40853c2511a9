from string import ascii_uppercase

from tests import pattern_checker as patterns

BRIEFLY = "--first --steps 150000 --threads 1"


def test_a_barred_design_is_12_by_12_and_opens_again_as_barred(command):
    result = command(f"design --style barred {BRIEFLY} --json -o out.jpz").json
    steps = {"across": (0, 1), "down": (1, 0)}
    bars = {
        ((r, c), (r + steps[bar["direction"]][0], c + steps[bar["direction"]][1]))
        for bar in result["bars"]
        for r, c in [bar["cell"]]
    }
    assert (len(result["grid"]), result["style"], result["spelling"]) == (12, "barred", "uk")
    assert patterns.barred_faults(result["grid"], bars) == []
    assert sorted(patterns.barred_words(result["grid"], bars)) == sorted(
        entry["answer"] for entry in result["entries"]
    )
    again = command("show out.jpz --json").json
    assert (again["style"], again["bars"]) == ("barred", result["bars"])


def test_a_nina_implies_the_british_style_and_a_fill_can_be_a_pangram(command):
    rows = command(f"design --nina HAPPYBIRTHDAYS {BRIEFLY} --json").json["grid"]
    assert (rows[0] + rows[-1]).replace("#", "") == "HAPPYBIRTHDAYS"
    assert patterns.british_faults(rows) == []
    pattern = "\n".join("".join("#" if sign == "#" else "." for sign in row) for row in rows)
    filled = command(f"fill grid.txt --pangram {BRIEFLY} --json", grid=pattern).json
    assert set("".join(filled["grid"])) == {"#", *ascii_uppercase}
    assert "needs the British style" in command("design --style barred --nina HI").err
