//! Starting and ending a translated program.

use std::cell::Cell;
use std::io::Write;
use std::panic::{self, Location, PanicHookInfo};
use std::process::{self, ExitCode};
use std::sync::Once;
use std::thread::{self, JoinHandle};
use std::time::Instant;

use crate::{LineMap, fault, io, stack};

const BAD_ENVIRONMENT: u8 = 2;
const FAULTED: u8 = 3;
const BUG: u8 = 4;

thread_local! {
    static RUNNING: Cell<bool> = const { Cell::new(false) };
    static LINE_MAP: Cell<Option<LineMap>> = const { Cell::new(None) };
}

/// Runs `program` on a large stack, and flushes its output.
///
/// A fault, integer overflow or division by zero ends the process with a message that names the
/// Rust line, and status 3. Any other panic ends it with status 4.
///
/// Recursion may take 1 GiB of stack, or as many MiB as the variable `ALGOL_STACK_MB` says.
pub fn run(program: fn()) -> ExitCode {
    launch(program, None)
}

/// Like [`run`], but faults name the ALGOL line. `map` comes from [`line_map!`](crate::line_map).
pub fn run_mapped(program: fn(), map: LineMap) -> ExitCode {
    launch(program, Some(map))
}

fn launch(program: fn(), map: Option<LineMap>) -> ExitCode {
    install_panic_hook();
    match stack::requested_limit().and_then(|limit| spawn(program, map, limit)) {
        Ok(thread) => ExitCode::from(thread.join().unwrap_or(BUG)),
        Err(problem) => {
            report("error", &problem, None);
            ExitCode::from(BAD_ENVIRONMENT)
        }
    }
}

/// Starts the program's thread, with less stack than asked for if the system insists.
fn spawn(program: fn(), map: Option<LineMap>, mut limit: usize) -> Result<JoinHandle<u8>, String> {
    loop {
        // Twice the limit, because chains of closures recurse without passing a guard.
        let thread = thread::Builder::new().stack_size(2 * limit);
        let started = thread.spawn(move || {
            start();
            RUNNING.set(true);
            LINE_MAP.set(map);
            stack::set_limit(limit);
            io::hold_output();
            program();
            finish()
        });
        match started {
            Ok(thread) => return Ok(thread),
            Err(_) if limit >= 2 * stack::MIB => limit /= 2,
            Err(error) => return Err(format!("cannot start the program's thread: {error}")),
        }
    }
}

/// Flushes the output of a program that ended well, and gives its status.
fn finish() -> u8 {
    match io::finish() {
        Ok(()) | Err(io::Error::ClosedPipe) => 0,
        Err(error) => {
            report("fault", &error.to_string(), None);
            FAULTED
        }
    }
}

/// Whether this thread was started by [`run`].
pub(crate) fn is_running() -> bool {
    RUNNING.get()
}

/// Ends the process as if the program had reached its end.
#[cfg(any(feature = "algol60", feature = "algolw"))]
pub(crate) fn end() -> ! {
    process::exit(finish().into())
}

/// Faults with `error`, unless it only means that nobody wants more output.
#[cfg(any(feature = "algol60", feature = "algolw"))]
#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn give_up(error: io::Error) -> ! {
    match error {
        io::Error::ClosedPipe if is_running() => end(),
        _ => fault::raise(format_args!("{error}")),
    }
}

/// Reports a problem that the program survives.
#[cfg(feature = "algolw")]
#[track_caller]
pub(crate) fn warn(message: &str) {
    // If this fails, so will the flush at the end.
    let _ = io::flush();
    leave_line();
    report("warning", message, Some(Location::caller()));
}

/// When the program began, or outside [`run`] when this was first called.
pub(crate) fn start() -> Instant {
    thread_local! {
        static START: Instant = Instant::now();
    }
    START.with(Instant::clone)
}

pub(crate) fn end_with_fault(message: &str, place: &Location<'_>) -> ! {
    end_badly(FAULTED, "fault", message, Some(place))
}

/// Exits without unwinding, which would take many seconds on a full stack.
fn end_badly(status: u8, kind: &str, message: &str, place: Option<&Location<'_>>) -> ! {
    // A failure to flush would only hide the first problem.
    let _ = io::finish();
    leave_line();
    report(kind, message, place);
    process::exit(status.into())
}

fn leave_line() {
    if io::terminal_is_mid_line() {
        let _ = writeln!(std::io::stderr());
    }
}

fn report(kind: &str, message: &str, place: Option<&Location<'_>>) {
    let mut text = format!("{kind}: {message}\n");
    if let Some(place) = place {
        let (file, line) = (place.file(), place.line());
        let in_algol = LINE_MAP.get().and_then(|map| map.locate(file, line));
        let place = in_algol.unwrap_or_else(|| format!("{file}:{line}"));
        text += &format!(" --> {place}\n");
    }
    let _ = std::io::stderr().write_all(text.as_bytes());
}

fn install_panic_hook() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| {
        let for_other_threads = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if is_running() {
                end_with_panic(info);
            }
            for_other_threads(info);
        }));
    });
}

fn end_with_panic(info: &PanicHookInfo<'_>) -> ! {
    let payload = info.payload();
    let message = (payload.downcast_ref::<&str>().copied())
        .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
        .unwrap_or("a panic with no message");
    match fault::reword(message) {
        Some(fault) => end_badly(FAULTED, "fault", fault, info.location()),
        None => end_badly(BUG, "internal error", message, info.location()),
    }
}
