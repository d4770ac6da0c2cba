//! Pipes, devices, links, full disks and terminals.

use std::fs::{self, File, Permissions};
use std::io::Read;
use std::os::fd::OwnedFd;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::{Command, Stdio};

use plcs_tests::{Run, Sandbox, plcs, sample_text};
use rustix::pty::{self, OpenptFlags};

use crate::commands::dangling;
use crate::utf16;

const PROGRAM: &str = env!("CARGO_BIN_EXE_plcs-standard");

const WRITERS: [&str; 7] = [
    "build -q fleet.json",
    "check fleet.xml",
    "extract -q fleet.xml",
    "templates",
    "describe Part",
    "completions bash",
    "--help",
];

/// Runs a line of shell in which `$PLCS` is the command.
fn shell(sandbox: &Sandbox, line: &str) -> Run {
    let mut command = Command::new("sh");
    command.args(["-c", line]).current_dir(sandbox.path("")).env("PLCS", PROGRAM).stdin(Stdio::null());
    command.output().unwrap().into()
}

/// The side that shows what is sent, and the side that a program takes for a terminal.
fn open_terminal() -> (File, OwnedFd) {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let screen = pty::openpt(flags).unwrap();
    pty::unlockpt(&screen).unwrap();
    let terminal = pty::ioctl_tiocgptpeer(&screen, flags).unwrap();
    (screen.into(), terminal)
}

/// What a terminal is sent by a line of shell in which `$PLCS` is the command.
fn on_terminal(sandbox: &Sandbox, line: &str) -> String {
    let (mut screen, terminal) = open_terminal();
    let mut child = Command::new("sh")
        .args(["-c", line])
        .current_dir(sandbox.path(""))
        .env_clear()
        .envs([("PLCS", PROGRAM), ("TERM", "xterm"), ("PATH", "/usr/bin:/bin")])
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(terminal)
        .spawn()
        .unwrap();
    let mut sent = Vec::new();
    // Reading ends with an error once the other side has closed.
    screen.read_to_end(&mut sent).unwrap_err();
    child.wait().unwrap();
    String::from_utf8(sent).unwrap()
}

fn drafts(sandbox: &Sandbox) -> usize {
    let names = fs::read_dir(sandbox.path("")).unwrap().map(|entry| entry.unwrap().file_name());
    names.filter(|name| name.to_string_lossy().ends_with(".tmp")).count()
}

#[test]
fn an_interrupt_leaves_no_draft() {
    let sandbox = plcs!();
    let mut child = sandbox.command("extract - -o fleet.json").stdin(Stdio::piped()).spawn().unwrap();
    // More than a pipe holds, so the command has begun to read, and has its draft open.
    std::io::Write::write_all(child.stdin.as_mut().unwrap(), &[b' '; 1 << 20]).unwrap();
    // No program can tidy up after this signal, so it stands for Ctrl-C too.
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!((drafts(&sandbox), sandbox.read("fleet.json")), (0, sample_text("fleet.json")));
}

#[test]
fn a_workbook_is_not_sent_to_a_terminal() {
    for command in ["extract fleet.xml", "describe Part"] {
        assert!(on_terminal(&plcs!(), &format!("$PLCS {command} -f xlsx >&2")).contains("name a file with -o"));
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = plcs!();
    let closed = || std::io::pipe().unwrap().1;
    for call in WRITERS {
        let run = Run::from(sandbox.command(call).stdout(closed()).output().unwrap());
        assert_eq!(run.exits(0).stderr, "", "{call}");
    }
    sandbox.write("bad.xml", dangling(1));
    let status = sandbox.command("check bad.xml").stdout(closed()).stderr(closed()).status().unwrap();
    assert_eq!(status.code(), Some(1));
}

#[test]
fn a_full_device_is_a_failure_to_write() {
    let sandbox = plcs!();
    for call in WRITERS {
        let full = File::options().write(true).open("/dev/full").unwrap();
        Run::from(sandbox.command(call).stdout(full).output().unwrap()).exits(2).says("No space left");
    }
    sandbox.run("build fleet.json -o /dev/full").exits(2).says("cannot write /dev/full");
}

#[test]
fn the_earlier_file_outlives_faults_a_full_disk_and_a_kill() {
    let sandbox = plcs!();
    sandbox.write("out", "earlier").write("bad.json", "[").write("bad.xml", "<");
    sandbox.run("build fleet.json bad.json -o out").exits(1);
    sandbox.run("extract bad.xml -o out").exits(1);
    // Past a limit on file size a write fails if the signal is ignored, and kills the writer if it is not.
    for call in ["build fleet.json", "extract fleet.xml"] {
        shell(&sandbox, &format!("trap '' XFSZ; ulimit -f 1; $PLCS {call} -o out")).exits(2).says("cannot write out");
    }
    assert_eq!(drafts(&sandbox), 0);
    assert!(shell(&sandbox, "ulimit -c 0; ulimit -f 1; $PLCS build fleet.json -o out; exit $?").status > 128);
    assert_eq!(sandbox.read("out"), "earlier");
}

#[test]
fn permissions_are_kept_or_follow_the_umask() {
    let sandbox = plcs!();
    let mode = |name| fs::metadata(sandbox.path(name)).unwrap().permissions().mode() & 0o777;
    fs::set_permissions(sandbox.write("old.xml", "").path("old.xml"), Permissions::from_mode(0o664)).unwrap();
    shell(&sandbox, "umask 027; $PLCS build fleet.json -o old.xml && $PLCS build fleet.json -o new.xml").exits(0);
    assert_eq!((mode("old.xml"), mode("new.xml")), (0o664, 0o640));
}

#[test]
fn links_devices_and_pipes_stay_what_they_are() {
    let sandbox = plcs!();
    let xml = sandbox.run("build fleet.json -o -").exits(0).stdout;
    fs::create_dir(sandbox.path("inner")).unwrap();
    symlink("../real.xml", sandbox.path("inner/link.xml")).unwrap();
    for _dangling_then_not in 0..2 {
        sandbox.run("build fleet.json -o inner/link.xml").exits(0);
        assert!(sandbox.path("inner/link.xml").is_symlink());
        assert_eq!(sandbox.read("real.xml"), xml);
    }
    shell(&sandbox, "$PLCS build fleet.json -o /dev/null && test -c /dev/null").exits(0);
    let piped = shell(&sandbox, "mkfifo pipe; cat pipe & $PLCS build fleet.json -o pipe; wait; test -p pipe");
    assert_eq!(piped.exits(0).stdout, xml);
    shell(&sandbox, "echo first > log; $PLCS build fleet.json -o /dev/stdout >> log").exits(0);
    assert_eq!(sandbox.read("log"), format!("first\n{xml}"));

    symlink("loop", sandbox.path("loop")).unwrap();
    for output in ["loop", "inner", "nowhere/out.xml"] {
        sandbox.run(&format!("build fleet.json -o {output}")).exits(2).says(&format!("cannot write {output}"));
    }
}

#[test]
fn an_input_is_never_overwritten() {
    let sandbox = plcs!();
    symlink("fleet.json", sandbox.path("soft")).unwrap();
    fs::hard_link(sandbox.path("fleet.json"), sandbox.path("hard")).unwrap();
    for call in [
        "build readings.csv fleet.json -o ./fleet.json",
        "build fleet.json -o soft",
        "build fleet.json -o hard",
        "build - -o fleet.json < fleet.json",
        "build readings.csv --term-map fleet.json -o fleet.json",
        "extract fleet.json -o fleet.json",
        "import fleet.json -o fleet.json",
    ] {
        shell(&sandbox, &format!("$PLCS {call}")).exits(2).says("is an input");
    }
    assert_eq!(sandbox.read("fleet.json"), sample_text("fleet.json"));
}

#[test]
fn colour_and_source_lines_are_for_terminals() {
    let sandbox = plcs!();
    sandbox.write("bad.json", "{\"template\": \"No\\u001b[2Jthing\"}");
    let piped = sandbox.run("build bad.json").exits(1).stderr;
    assert!(!piped.contains('\x1B') && !piped.contains(" | "), "{piped}");
    let coloured = on_terminal(&sandbox, "$PLCS build bad.json");
    assert!(coloured.contains("\x1B[1m") && !coloured.contains("\x1B[2J"), "{coloured}");
    let plain = on_terminal(&sandbox, "NO_COLOR=1 $PLCS build bad.json");
    assert!(!plain.contains('\x1B') && plain.contains("1 | {\"template\""), "{plain}");
}

#[test]
fn the_source_line_is_shown_from_any_file() {
    let sandbox = plcs!();
    let one_line = dangling(1).replace('\n', "");
    sandbox.write("line.xml", &one_line);
    sandbox.write("wide.xml", utf16(&format!("\u{FEFF}{}", one_line.replace("UTF-8", "UTF-16")), u16::to_le_bytes));
    for call in ["$PLCS check line.xml", "$PLCS check wide.xml", "cat line.xml | $PLCS check -"] {
        let shown = on_terminal(&sandbox, &format!("export NO_COLOR=1; {call}"));
        let lines: Vec<_> = shown.lines().skip_while(|line| !line.starts_with("1 | ")).collect();
        assert!(shown.len() < 800 && lines[0].contains("uidRef=\"gone\""), "{shown}");
        assert!(lines[0][lines[1].find('^').unwrap()..].starts_with("<Definition"), "{shown}");
    }
}

#[test]
fn long_work_shows_progress_on_a_terminal() {
    let sandbox = plcs!();
    // Nothing reads the pipe until the progress has been seen, so the work lasts as long as it has to.
    shell(&sandbox, "mkfifo pipe").exits(0);
    let (mut screen, terminal) = open_terminal();
    let mut child = sandbox.command("build fleet.json -o pipe").env("TERM", "xterm").stderr(terminal).spawn().unwrap();
    let mut sent = Vec::new();
    while !sent.ends_with(b"Writing") {
        let mut byte = [0];
        screen.read_exact(&mut byte).unwrap();
        sent.extend(byte);
    }
    assert!(sandbox.read("pipe").starts_with("<?xml"));
    assert!(child.wait().unwrap().success());
    assert_eq!(on_terminal(&sandbox, "$PLCS build -q fleet.json"), "");
}
