//! Times the translation of long programs, made of many copies of one procedure.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const RUNS: usize = 3;

/// A dialect; its program's head, a procedure, the middle, a call, and the end. `#` is a number.
const SHAPES: [(&str, [&str; 5]); 4] = [
    (
        "algol60",
        [
            "begin integer total; array a[1:100];\n",
            "real procedure p#(x, n, y); value n; real x, y; integer n;\nbegin integer i; real s;\n  comment A weighted sum;\n  \
         s := 0;\n  for i := 1 step 1 until n do\n  begin\n    if a[i] > x then s := s + a[i] * # else s := s - 1;\n    \
         if s > 1000 then goto done\n  end;\ndone:\n  y := s;\n  total := total + 1;\n  p# := s / n\nend;\n",
            "real r;\n",
            "outreal(1, p#(r + 1, 10, r));\n",
            "end\n",
        ],
    ),
    (
        "algolw",
        [
            "begin integer total; real r; real array a(1::100);\n",
            "real procedure p#(real x; integer value n; real result y);\nbegin real s;\n  comment A weighted sum;\n  \
         s := 0;\n  for i := 1 until n do\n  begin\n    if a(i) > x then s := s + a(i) * # else s := s - 1;\n    \
         if s > 1000 then goto done\n  end;\ndone:\n  y := s;\n  total := total + 1;\n  s / n\nend;\n",
            "",
            "write(p#(r + 1, 10, r));\n",
            "end.\n",
        ],
    ),
    (
        "burroughs",
        [
            "BEGIN INTEGER TOTAL; REAL R; ARRAY A[1:100]; FILE L(KIND=PRINTER);\n",
            "REAL PROCEDURE P#(X, N, Y); VALUE N; REAL X, Y; INTEGER N;\nBEGIN INTEGER I; REAL S; LABEL DONE;\n  % A weighted sum\n  \
         S := 0;\n  FOR I := 1 STEP 1 UNTIL N DO\n  BEGIN\n    IF A[I] > X THEN S := S + A[I] * # ELSE S := S - 1;\n    \
         IF S > 1000 THEN GO DONE\n  END;\nDONE:\n  Y := S;\n  TOTAL := * + 1;\n  P# := S / N\nEND;\n",
            "",
            "WRITE(L, /, P#(R + 1, 10, R));\n",
            "END.\n",
        ],
    ),
    (
        "iso-pascal",
        [
            "program long(output); var total: integer; r: real; a: array [1..100] of real;\n",
            "function p#(x: real; n: integer; var y: real): real;\nlabel 9; var i: integer; s: real;\nbegin { A weighted sum }\n  \
         s := 0;\n  for i := 1 to n do\n  begin\n    if a[i] > x then s := s + a[i] * # else s := s - 1;\n    \
         if s > 1000 then goto 9\n  end;\n9:\n  y := s;\n  total := total + 1;\n  p# := s / n\nend;\n",
            "begin\n",
            "writeln(p#(r + 1, 10, r));\n",
            "end.\n",
        ],
    ),
];

pub fn measure(algol: &Path, folder: &Path) {
    for (dialect, [head, procedure, middle, call, end]) in SHAPES {
        let [(_, short, small), (lines, long, large)] = [500, 5000].map(|count| {
            let copies = |text: &str| {
                (1..=count)
                    .map(|n| text.replace('#', &n.to_string()))
                    .collect::<String>()
            };
            let text = [head, &copies(procedure), middle, &copies(call), end].concat();
            let source = folder.join("long");
            fs::write(&source, &text).unwrap();
            let mut command = Command::new(algol);
            command
                .args(["translate", "--dialect", dialect])
                .arg(source);
            let runs = (0..RUNS).map(|_| watch(&mut command));
            let (seconds, memory) = runs.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
            (text.lines().count() as f64, seconds, memory)
        });
        println!(
            "translation of {dialect:10} {:6.0} lines a second; ten times the lines take {:.1} times the time, and {:.1} the memory",
            lines / long,
            long / short,
            large / small
        );
    }
}

/// The seconds that `command` takes, and its peak of memory where the system tells that.
fn watch(command: &mut Command) -> (f64, f64) {
    let (start, mut memory) = (Instant::now(), f64::NAN);
    let mut child = command.stdout(Stdio::null()).spawn().unwrap();
    while child.try_wait().unwrap().is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let peak = status
            .split_whitespace()
            .skip_while(|&word| word != "VmHWM:")
            .nth(1);
        memory = peak
            .and_then(|kilobytes| kilobytes.parse().ok())
            .unwrap_or(memory);
        std::thread::sleep(Duration::from_millis(1));
    }
    assert!(child.wait().unwrap().success());
    (start.elapsed().as_secs_f64(), memory)
}
