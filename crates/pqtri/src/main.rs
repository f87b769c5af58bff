//! The `pqtri` program. Its code is in the library, so that the Python package runs the same.

use std::process::ExitCode;

fn main() -> ExitCode {
    let itself = std::env::current_exe().ok().map(|path| vec![path.into()]);
    pqtri::internal::run_program(std::env::args_os(), itself).into()
}
