"""Write the licences of everything that is linked into a package."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

LICENCE_FILE = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)


def cargo(*arguments: str) -> str:
    command = [os.environ.get("CARGO", "cargo"), *arguments, "--locked", "--all-features"]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def linked_crates(target: str) -> list[dict[str, str]]:
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()[1:]}
    crates = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    return [crate for crate in crates if (crate["name"], "v" + crate["version"]) in linked]


def notice(crate: dict[str, str]) -> str:
    title = f"{crate['name']} {crate['version']}: {crate['license']}"
    if all("GPL" in choice for choice in re.split(" OR |/", crate["license"])):
        sys.exit(f"notices: a copyleft crate is linked in: {title}")
    folder = Path(crate["manifest_path"]).parent
    files = sorted(file for file in folder.iterdir() if file.is_file() and LICENCE_FILE.match(file.name))
    texts = [f"--- {file.name}\n\n{file.read_text(encoding='utf-8').strip()}" for file in files]
    fallback = f"By {', '.join(crate['authors'])}. The crate ships no licence file."
    return "\n\n".join([f"{'=' * 80}\n{title}", *(texts or [fallback])])


def standard_library_licence(rustc: str) -> Path:
    sysroot = Path(subprocess.check_output([rustc, "--print", "sysroot"], text=True).strip())
    for layout in ("share/doc/rust/COPYRIGHT-library.html", "share/doc/rustc*/copyright"):
        for file in sorted(sysroot.glob(layout)):
            return file
    sys.exit(f"notices: found no licence of Rust's standard library under {sysroot}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", help="Rust's target triple")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--rustc", default="rustc", help="the compiler whose standard library is linked")
    arguments = parser.parse_args()

    arguments.folder.mkdir(parents=True, exist_ok=True)
    notices = [notice(crate) for crate in linked_crates(arguments.target)]
    (arguments.folder / "crates.txt").write_text("\n\n".join(notices) + "\n", encoding="utf-8")
    licence = standard_library_licence(arguments.rustc)
    shutil.copyfile(licence, arguments.folder / f"rust-standard-library{licence.suffix or '.txt'}")


if __name__ == "__main__":
    main()
