//! Running other programs.

use std::env;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Why a task stopped.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The program has already said what went wrong.
    #[error("`{program}` ended with status {code}")]
    Failed { program: String, code: u8 },
    #[error("`{0}` gave no usable answer; run it to see why")]
    Silent(String),
    #[error("cannot run `{program}`: {source}")]
    Start { program: String, source: io::Error },
    #[error("{missing} must be installed first. Run this, then try again:\n\n    {remedy}\n")]
    Missing { missing: String, remedy: String },
    #[error("{}: {source}", path.display())]
    File { path: PathBuf, source: io::Error },
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Names the file in an I/O error.
pub fn at(path: &Path) -> impl FnOnce(io::Error) -> Error {
    let path = path.to_owned();
    |source| Error::File { path, source }
}

/// The top of the workspace.
pub fn root() -> PathBuf {
    // Read at run time, so that a moved checkout does not point at its old place.
    let xtask = env::var_os("CARGO_MANIFEST_DIR");
    let xtask = PathBuf::from(xtask.unwrap_or_else(|| env!("CARGO_MANIFEST_DIR").into()));
    xtask.parent().map_or(xtask.clone(), Path::to_owned)
}

/// Cargo's output folder.
pub fn target() -> PathBuf {
    env::var_os("CARGO_TARGET_DIR").map_or_else(|| root().join("target"), PathBuf::from)
}

/// The cargo that started us, run at the top of the workspace.
pub fn cargo() -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| OsString::from("cargo")));
    command.current_dir(root());
    command
}

/// Whether a program of this name is on the `PATH`.
pub fn installed(program: &str) -> bool {
    let file = format!("{program}{}", env::consts::EXE_SUFFIX);
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).any(|dir| dir.join(&file).is_file())
}

/// Runs a command to its end and passes its failure on.
pub fn run(command: &mut Command) -> Result {
    let program = command.get_program().to_string_lossy().into_owned();
    match command.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => {
            let code = status.code().and_then(|code| u8::try_from(code).ok());
            Err(Error::Failed {
                program,
                code: code.unwrap_or(2),
            })
        }
        Err(source) => Err(Error::Start { program, source }),
    }
}

/// What a command prints, if it runs and succeeds.
pub fn output(command: &mut Command) -> Option<String> {
    let done = command.output().ok().filter(|done| done.status.success())?;
    Some(String::from_utf8_lossy(&done.stdout).trim().to_owned())
}
