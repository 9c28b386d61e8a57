"""docs/tutorial.md runs, and prints what it says."""

import re
from pathlib import Path

import matplotlib

PAGE = (Path(__file__).parents[2] / "docs/tutorial.md").read_text()


def blocks(language):
    return "".join(re.findall(rf"```{language}\n(.*?)```", PAGE, flags=re.DOTALL))


def test_the_tutorial(tmp_path, monkeypatch, capsys):
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    exec(blocks("python"), {})
    assert capsys.readouterr().out == blocks("text")
    with_cut, without, by_potential = map(float, re.findall(r"([\d.]+) W", blocks("text")))
    assert abs(with_cut / by_potential - 1) < 0.2 and without < with_cut / 3
    assert (tmp_path / "tutorial.png").exists()
