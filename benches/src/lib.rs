//! What the benchmarks, the comparison with other systems, the search for regressions and the report share.

pub mod compare;
mod estimate;
mod family;
mod figures;
pub mod machine;
mod plot;
mod table;
mod text;
pub mod worker;

use std::path::Path;
use std::process::ExitCode;

use pqtri_core::Ratio;

pub use estimate::{Estimate, LEAST_TURNS};
pub use family::Family;
pub use figures::{show_factor, show_seconds};
pub use plot::{Timing, plot};
pub use table::{Table, markdown};
pub use worker::{Error, compute};

/// 0 if all is well, 1 if something was found wrong, and 2 after an error, which is printed.
pub fn exit_status(is_well: Result<bool, Error>) -> ExitCode {
    match is_well {
        Ok(is_well) => ExitCode::from(u8::from(!is_well)),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

/// The value of a flag `--ratio`.
///
/// # Errors
/// It is not two positive integers with a colon between them.
pub fn read_ratio(text: &str) -> Result<Ratio, Error> {
    let shares = text.split_once(':').map(|(p, q)| (p.trim().parse(), q.trim().parse()));
    let Some((Ok(p), Ok(q))) = shares else { return Err("write it as P:Q, such as 1:400".into()) };
    Ok(Ratio::new(p, q)?)
}

/// Makes a folder for results, if it is not there.
///
/// # Errors
/// It cannot be made.
pub fn make_folder(path: &Path) -> Result<(), Error> {
    Ok(std::fs::create_dir_all(path)
        .map_err(|error| format!("cannot make {}: {error}", path.display()))?)
}
