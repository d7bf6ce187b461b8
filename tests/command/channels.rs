//! Standard streams and files.

use std::io::{Read, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use algol_tests::{finish, wait};

use crate::sandbox::{Expect, Sandbox, run};

#[test]
fn a_number_takes_one_blank_with_it() {
    let program = r#"begin integer i, k; real x;
      ininteger(0, i); outinteger(1, i); inreal(0, x); outreal(1, x);
      for k := 1, 2, 3, 4 do begin inchar(0, " ab", i); outinteger(1, i) end
    end"#;
    run(program, b"\n +12\t.5e-6  b?\0").prints("12 5e-07 1 3 0 4 ");
}

#[test]
fn stop_flushes_and_succeeds() {
    run("begin outinteger(1, 1); stop; outinteger(1, 2) end", b"").prints("1 ");
}

#[test]
fn a_file_is_written_read_and_written_anew() {
    let program = "begin integer i;
      outinteger(2, 41); ininteger(2, i); outinteger(2, i + 1); outinteger(3, i)
    end";
    let sandbox = Sandbox::with(&[("p.alg", program)]);
    let mut command = sandbox.command(&["run", "p.alg"]);
    finish(command.env("FILE_3", "named.txt"), b"").prints("");
    assert_eq!(
        [sandbox.read("FILE_2"), sandbox.read("named.txt")],
        ["42 ", "41 "]
    );
}

#[test]
fn a_question_shows_before_the_answer_is_awaited() {
    let program = r#"begin integer i; outstring(1, "?"); ininteger(0, i) end"#;
    let sandbox = Sandbox::with(&[("p.alg", program)]);
    let mut command = sandbox.command(&["run", "p.alg"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdout, (sender, receiver)) = (child.stdout.take().unwrap(), mpsc::channel());
    thread::spawn(move || sender.send(stdout.read_exact(&mut [0]).is_ok()));
    assert_eq!(receiver.recv_timeout(Duration::from_secs(120)), Ok(true));
    child.stdin.take().unwrap().write_all(b"1\n").unwrap();
    assert!(wait(&mut child).success());
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let sandbox = Sandbox::with(&[("p.alg", "begin again: outinteger(1, 1); goto again end")]);
    let mut command = sandbox.command(&["run", "p.alg"]);
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 2])
        .unwrap();
    assert!(wait(&mut child).success());
    assert_eq!(std::io::read_to_string(child.stderr.unwrap()).unwrap(), "");
}
