use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|error| panic!("{error}: {}{}", self.out, self.err))
    }
}

/// An empty folder to work in.
pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_memoirs"));
        command
            .current_dir(self.0.path())
            .env_remove("MEMOIRS_CORPUS")
            .args(arguments);
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn feed(&self, arguments: &[&str], input: &[u8]) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input).unwrap();
        let done = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run {
            status: done.status.code().unwrap(),
            out: text(done.stdout),
            err: text(done.stderr),
        }
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.feed(arguments, b"")
    }
}

pub fn memoirs(arguments: &[&str]) -> Run {
    Desk::new().run(arguments)
}

/// A case on x² = 2, with one claim a line from line 2.
pub fn case(work: &str, roots: &[&str]) -> String {
    let claims: Vec<String> = roots
        .iter()
        .map(|root| format!(r#"{{ "kind": "root-digits", "printed": "{root}" }}"#))
        .collect();
    format!(
        "{{ \"format\": 1, \"source\": {{ \"work\": {}, \"at\": \"p. 1\" }}, \"equation\": \"x² = 2\", \"claims\": [\n{}\n] }}",
        Value::from(work),
        claims.join(",\n")
    )
}
