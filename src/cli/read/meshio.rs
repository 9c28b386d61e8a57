//! Further formats, which Python's meshio turns into MSH.

use std::env;
use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::cli::failure::{Failure, Result};

const CONVERTER: &str = include_str!("../../../python/cotree/_meshio.py");
const SUFFIXES: &str = "avs bdf cgns e ele ex2 exo f3grid fem g h5m hmf inp mdpa med mesh meshb nas node obj off ply \
                        stl su2 ugrid vtk vtu xdmf xmf xml";
const CURE: &str =
    "install it with `python3 -m pip install meshio h5py netCDF4`, or name a Python that has it in COTREE_PYTHON";

pub fn takes(path: &Path) -> bool {
    SUFFIXES.split(' ').any(|suffix| path.extension().is_some_and(|item| item.eq_ignore_ascii_case(suffix)))
}

pub fn converted(path: &Path) -> Result<Vec<u8>> {
    let usual = || ["python3", "python"].map(OsString::from).into();
    let pythons: Vec<_> = env::var_os("COTREE_PYTHON").map_or_else(usual, |python| vec![python]);
    // With -c, Python would import from the current folder, which may be anyone's.
    let start = "import sys; sys.path = [own for own in sys.path if own]; exec(sys.argv.pop())";
    let run =
        |python| Command::new(python).args(["-c", start]).arg(path).arg(CONVERTER).stdin(Stdio::null()).output().ok();
    let Some(output) = pythons.into_iter().find_map(run) else {
        return Err(Failure::in_file(
            path,
            format!("this format needs Python and meshio, but no Python starts; {CURE}"),
        ));
    };
    if output.status.success() {
        return Ok(output.stdout);
    }
    let said = String::from_utf8_lossy(&output.stderr);
    let cause = said.lines().rfind(|line| !line.trim().is_empty()).unwrap_or("Python has failed");
    Err(Failure::in_file(
        path,
        match cause.strip_prefix("ModuleNotFoundError: ") {
            Some(lack) => format!("this format is read through meshio, but Python says \"{lack}\"; {CURE}"),
            None => format!("meshio cannot read it: {cause}"),
        },
    ))
}
