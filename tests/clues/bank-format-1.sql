-- A clue bank as format 1 stores it. Every later release must read it.
PRAGMA user_version = 1;
CREATE TABLE clue (
    answer TEXT, text TEXT, italics TEXT, enumeration TEXT, priority REAL,
    PRIMARY KEY (answer, text)
) WITHOUT ROWID;
CREATE TABLE origin (name TEXT, clues INTEGER);
INSERT INTO clue VALUES ('ICECREAM', 'Sundae base', '[[0, 6]]', '3,5', 1797744000.0);
