//! The processor time of other programs.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

/// A run is stopped after this long.
pub const CAP: Duration = Duration::from_secs(10);
/// Short runs are repeated until they have taken this many seconds in all.
const ENOUGH: f64 = 0.4;

/// How the runs of a program ended.
pub enum Timing {
    /// The mean time of a run, and what the last one printed.
    Done { seconds: f64, output: String },
    /// It ended with a failure.
    Refused,
    /// It passed [`CAP`].
    Stopped,
}

/// The processor time of all ended children. Only Linux tells it without a system library.
fn children_seconds() -> Option<f64> {
    const TICKS_A_SECOND: f64 = 100.0;
    let status = fs::read_to_string("/proc/self/stat").ok()?;
    let user_and_system = status
        .rsplit_once(')')?
        .1
        .split_whitespace()
        .skip(13)
        .take(2);
    let ticks: Option<f64> = user_and_system.map(|field| field.parse::<f64>().ok()).sum();
    Some(ticks? / TICKS_A_SECOND)
}

/// What [`time`] measures on this system.
pub fn kind() -> &'static str {
    children_seconds().map_or("elapsed", |_| "processor")
}

/// Runs `command` in `folder`, more than once if it is quick.
pub fn time(command: &mut Command, folder: &Path) -> io::Result<Timing> {
    let (start, printed) = (Instant::now(), folder.join("output"));
    let clock = || children_seconds().unwrap_or_else(|| start.elapsed().as_secs_f64());
    let (before, mut runs) = (clock(), 0.0);
    command.current_dir(folder).stdin(Stdio::null());
    while clock() - before < ENOUGH {
        let output = File::create(&printed)?;
        let mut child = command.stderr(output.try_clone()?).stdout(output).spawn()?;
        let deadline = Instant::now() + CAP;
        let status = loop {
            if let Some(status) = child.try_wait()? {
                break status;
            } else if Instant::now() > deadline {
                child.kill()?;
                child.wait()?;
                return Ok(Timing::Stopped);
            }
            thread::sleep(Duration::from_micros(500));
        };
        if !status.success() {
            return Ok(Timing::Refused);
        }
        runs += 1.0;
    }
    let seconds = (clock() - before) / runs;
    let output = String::from_utf8_lossy(&fs::read(printed)?).into_owned();
    Ok(Timing::Done { seconds, output })
}
