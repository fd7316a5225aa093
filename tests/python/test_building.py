import os
import warnings
from pathlib import Path

import pytest

import suffice


def names(path: str) -> list[str]:
    index = suffice.Index.open(path)
    return [index.document(number).name for number in range(index.document_count)]


def test_summary_and_info(genome: Path, documents: list[str]) -> None:
    summary = suffice.build([genome], "a.sfx", profile="fm", sample_rate=4, threads=1)
    assert summary._asdict() == {
        "alphabet": "dna", "profile": "fm", "documents": len(documents), "shards": 1,
        "letters": len("".join(documents)), "file_bytes": os.path.getsize("a.sfx")}
    info = suffice.Index.open("a.sfx").info()
    assert summary._asdict().items() <= info._asdict().items()
    assert (info.format_version, info.sample_rate) == (1, 4)
    assert 0 < sum(info.sections.values()) < info.file_bytes


def test_input_options() -> None:
    os.mkdir("corpus")
    for name in ("a.jsonl", "b.jsonl", "c.txt"):
        Path("corpus", name).write_text(f'{{"key": "{name}", "body": "some words"}}\n')
    suffice.build("corpus", "a.sfx", input_format="jsonl", include="*.jsonl", exclude=["b*"],
                  text_field="body", id_field="key")
    assert names("a.sfx") == ["a.jsonl"]
    assert suffice.Index.open("a.sfx").extract(0) == "some words"


def test_only_force_replaces_an_index(genome: Path) -> None:
    Path("a.sfx").write_text("precious")
    with pytest.raises(suffice.Error, match="a.sfx"):
        suffice.build(genome, "a.sfx")
    assert Path("a.sfx").read_text() == "precious"
    suffice.build(genome, "a.sfx", force=True)
    suffice.Index.open("a.sfx").verify(deep=True)


def test_too_little_memory(genome: Path) -> None:
    with pytest.raises(suffice.ResourceError, match="memory"):
        suffice.build(genome, "a.sfx", memory=1 << 20, temp_dir=".")
    assert os.listdir() == []


def test_add_and_merge_give_what_build_does(genome: Path) -> None:
    Path("more.fa").write_text(">more\nGATTACAGATTACA\n")
    suffice.build([genome, "more.fa"], "whole.sfx")
    suffice.build(genome, "grown.sfx")
    assert suffice.add("grown.sfx", "more.fa").documents == 1
    assert suffice.Index.open("grown.sfx").info().shards == 2
    assert names("grown.sfx") == names("whole.sfx")
    assert suffice.merge("grown.sfx", "cut.sfx", shard_size=100).shards > 2
    suffice.merge("grown.sfx")
    assert Path("grown.sfx").read_bytes() == Path("whole.sfx").read_bytes()


def test_progress_is_told_and_can_end_a_build(genome: Path) -> None:
    told: list[tuple[str, float]] = []
    suffice.build(genome, "a.sfx", on_progress=lambda *news: told.append(news))
    assert told[0] == ("reading", 0) and len(told) > 2
    for last_stage, _ in told:
        def refuse(stage: str, _: float) -> None:
            if stage == last_stage:
                raise KeyboardInterrupt

        with pytest.raises(KeyboardInterrupt):
            suffice.build(genome, "b.sfx", on_progress=refuse)
        assert os.listdir() == ["a.sfx"]


def test_warnings_are_pythons() -> None:
    Path("twins.fa").write_text(">twin\nACGT\n>twin\nGGCC\n")
    with pytest.warns(suffice.InputWarning, match="twin"):
        suffice.build("twins.fa", "a.sfx")
    with pytest.raises(suffice.ArgumentError, match="several documents are named 'twin'"):
        suffice.Index.open("a.sfx").extract("twin")
    with warnings.catch_warnings(), pytest.raises(suffice.InputWarning):
        warnings.simplefilter("error")
        suffice.build("twins.fa", "b.sfx")
    assert not os.path.exists("b.sfx")
