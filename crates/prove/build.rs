//! Lists the files of `proofs/_CoqProject` for `sources.rs`, so that the program carries them.
//! `proofs` in this crate is a link to the workspace's folder, which `cargo package` follows.

#[path = "src/carried.rs"]
mod carried;

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use carried::entry;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=proofs/_CoqProject");
    let mut list = String::from("&[\n");
    for path in
        fs::read_to_string("proofs/_CoqProject")?.lines().filter(|line| line.ends_with(".v"))
    {
        println!("cargo::rerun-if-changed=proofs/{path}");
        list += &entry(path, &fs::read_to_string(format!("proofs/{path}"))?);
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("sources.rs"), list + "]")?)
}
