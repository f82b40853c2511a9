import pytest

from crossword_studio.clues.topics import related_words


@pytest.mark.parametrize(
    ("topic", "expected"),
    [
        ("ocean", {"whale", "tide", "wave", "shark", "sea"}),
        ("space", {"planet", "orbit", "comet", "astronaut"}),
        ("Halloween", {"pumpkin", "costume", "mask"}),
        ("school", {"teacher", "classroom", "homework"}),
        ("garden", {"flower", "hose", "lawn"}),
        ("Dogs", {"poodle", "beagle"}),
        ("sea animals", {"octopus", "squid"}),
    ],
)
def test_a_topic_brings_its_everyday_words(topic, expected):
    words = related_words(topic)
    assert expected <= set(words)
    assert sum(topic.lower() in word.lower() for word in words) <= len(words) / 10
    assert len(set(words)) == len(words)


def test_a_topics_siblings_do_not_bring_their_kinds():
    assert not {"pond", "brook"} & set(related_words("ocean"))


def test_the_limit_and_unknown_topics():
    assert len(related_words("music", limit=10)) == 10
    assert related_words("qzxj") == related_words("") == related_words("%'; --") == []
