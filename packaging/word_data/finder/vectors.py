"""Makes the terms' vectors from a pretrained sentence encoder. It needs torch and transformers.

The encoder puts look-alikes (BEE, BEET) as near as relatives. So its vectors are projected to fewer
dimensions by a matrix that is trained to bring each answer near the keywords of its clues and
glosses, which never look like it.
"""

import hashlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import torch
from torch.nn.functional import cross_entropy, normalize

from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.leaks import words_of
from crossword_studio.clues.english.wordnet import WordNet
from crossword_studio.finder.topics.index import VECTORS_FILE, Terms
from crossword_studio.lexicon.array_file import write_arrays
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.text import to_answer
from word_data.clues.book import BookText
from word_data.finder.texts import TextReader, read_lists
from word_data.ratings import Rating
from word_data.sources import english_zipfs

MODEL = "sentence-transformers/all-mpnet-base-v2"
_WEIGHTS_SHA256 = "78c0197b6159d92658e319bc1d72e4c73a9a03dd03815e70e555c5ef05615658"
_DIMENSIONS = 112
_PRINCIPAL_AXES = 384
_TOKENS_AT_ONCE = 2048
_STEPS, _BATCH, _SHARPNESS = 2500, 512, 12
_COMMON_KEYWORD_TEXTS = 30  # a keyword in more texts than this is sampled less
_SOUND_SCORE, _NAME_SCORE = 50, 70
_KNOWN_ZIPF, _TYPED_ZIPF = 2.3, 2.7


def choose_terms(
    lexicon: Lexicon, book: BookText, ratings: Mapping[str, Rating], wordnet: WordNet
) -> list[str]:
    """As written: the lists' words, and what else someone might type or want, in its base form."""
    terms = {to_answer(word): word for topic in read_lists(book) for word in topic.words}
    spellings = {to_answer(clue.spelling): clue.spelling for clue in book.clues}
    for number in np.flatnonzero(lexicon.words.scores >= _SOUND_SCORE - 10).tolist():
        answer, flags = lexicon.answer(number), WordFlag(int(lexicon.words.flags[number]))
        rating, senses = ratings.get(answer.lower()), wordnet.senses(answer)
        written = (
            rating.text if rating else spellings.get(answer) or "".join(s.word for s in senses[:1])
        )
        is_inflected = (
            all(s.form is not Form.BASE for s in senses)
            if senses
            else WordFlag.INFLECTED_S in flags
        )
        if to_answer(written) == answer and not is_inflected and not flags & WordFlag.OFFENSIVE:
            is_word = bool(senses) and wordnet.word(written.lower()).zipf >= _KNOWN_ZIPF
            if is_word or _is_well_known(int(lexicon.words.scores[number]), flags, bool(senses)):
                terms[answer] = terms.get(answer, written) if not rating else written
    # These can only be typed: "cheerleading", "1960s".
    typed = [word for topic in read_lists(book) for name in topic.names for word in words_of(name)]
    typed += [f"{year}s" for year in range(1900, 2030, 10)]
    typed += [
        word for word, zipf in english_zipfs().items() if zipf >= _TYPED_ZIPF and word.isalpha()
    ]
    for word in typed:
        bases = (
            word,
            word.removesuffix("s"),
            *wordnet.bases(word)[: 0 if word.endswith("ing") else None],
        )
        is_listed = not word.isalpha() or lexicon.score(word.upper())
        if word.isascii() and is_listed and not any(base.upper() in terms for base in bases):
            terms[word.upper()] = word
    return [terms[answer] for answer in sorted(terms) if len(answer) > 1]


def _is_well_known(score: int, flags: WordFlag, has_senses: bool) -> bool:
    if flags & WordFlag.NAME:
        return score >= (_SOUND_SCORE if flags & WordFlag.IN_BOOK else _NAME_SCORE)
    if flags & WordFlag.PHRASE:
        has_clue = has_senses or flags & WordFlag.IN_BOOK
        return bool(has_clue and score >= _NAME_SCORE)
    return score >= (_SOUND_SCORE if flags & WordFlag.IN_BOOK else _NAME_SCORE)


def encode(texts: Sequence[str]) -> torch.Tensor:
    """The mean of each text's token vectors."""
    from transformers import AutoModel, AutoTokenizer

    folder = _downloaded_model()
    model = AutoModel.from_pretrained(folder, use_safetensors=True).to(torch.bfloat16).eval()
    tokens = AutoTokenizer.from_pretrained(folder)(list(texts))["input_ids"]
    by_length = defaultdict(list)
    for number, some in enumerate(tokens):
        by_length[len(some)].append(number)
    vectors = torch.zeros(len(texts), model.config.hidden_size)
    with torch.no_grad():
        for length, numbers in by_length.items():
            for batch in torch.tensor(numbers).split(_TOKENS_AT_ONCE // length):
                states = model(input_ids=torch.tensor([tokens[n] for n in batch])).last_hidden_state
                vectors[batch] = normalize(states.float().mean(dim=1))
    return vectors


def _downloaded_model() -> Path:
    from huggingface_hub import hf_hub_download

    names = ("config.json", "tokenizer.json", "tokenizer_config.json", "model.safetensors")
    try:
        *_, weights = [Path(hf_hub_download(MODEL, name)) for name in names]
    except OSError as error:
        raise SystemExit(
            f"{MODEL} could not be downloaded ({error}). Check the connection to huggingface.co, "
            "and run this again. The vectors in resources/finder are unchanged."
        ) from None
    with weights.open("rb") as file:
        if hashlib.file_digest(file, "sha256").hexdigest() != _WEIGHTS_SHA256:
            raise SystemExit(f"{weights} has the wrong checksum. Delete it, and run this again.")
    return weights.parent


def write_vectors(
    written: list[str], encoded: torch.Tensor, book: BookText, wordnet: WordNet
) -> None:
    centred = encoded - encoded.mean(dim=0)
    axes = torch.linalg.eigh(centred.T @ centred).eigenvectors.flip(1)[:, :_PRINCIPAL_AXES]
    principal = centred @ axes
    _save(written, principal[:, :_DIMENSIONS])  # so that the texts can be read as these terms
    texts = [text for text in TextReader(Terms(), wordnet).texts(book) if not text.topic]
    pairs = torch.tensor([(t.terms[0], keyword) for t in texts for keyword in t.terms[1:]])
    trust = torch.tensor([t.trust**2 for t in texts for _ in t.terms[1:]])
    rarity = (_COMMON_KEYWORD_TEXTS / pairs[:, 1].bincount()).clamp(max=1).sqrt()
    _save(written, principal @ _projection(principal, pairs, trust * rarity[pairs[:, 1]]))


def _projection(vectors: torch.Tensor, pairs: torch.Tensor, chances: torch.Tensor) -> torch.Tensor:
    """Contrastive: in a batch, each term should be nearer its own partner than any other's."""
    torch.manual_seed(0)
    matrix = torch.eye(vectors.shape[1], _DIMENSIONS, requires_grad=True)
    optimiser, own = torch.optim.Adam([matrix]), torch.arange(_BATCH)
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1, 0, _STEPS)
    for batch in torch.multinomial(chances, _STEPS * _BATCH, replacement=True).split(_BATCH):
        answers, keywords = (normalize(vectors[side] @ matrix) for side in pairs[batch].T)
        similarity = _SHARPNESS * answers @ keywords.T
        optimiser.zero_grad()
        (cross_entropy(similarity, own) + cross_entropy(similarity.T, own)).backward()
        optimiser.step()
        schedule.step()
    return matrix.detach()


def _save(written: list[str], vectors: torch.Tensor) -> None:
    """Only directions matter, so each row is scaled to 31 levels, which compress well."""
    levels = (15 * vectors / vectors.abs().amax(dim=1, keepdim=True)).round().to(torch.int8)
    notes = {"written": "\n".join(written), "answers": "\n".join(map(to_answer, written))}
    write_arrays(VECTORS_FILE, {"vectors": levels.numpy()}, notes)
