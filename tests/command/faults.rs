//! Each kind of fault names its line, after the output so far.

use algol_tests::finish;

use crate::sandbox::{Expect, Sandbox, run};

/// One program, so that one compilation serves. The input picks the statement that faults.
const PROGRAM: &str = r#"begin integer k, i, zero; real x; integer array a[1:3];
  procedure assign(n); integer n; n := 1;
  procedure endless; endless;
  procedure whole(v); value v; integer array v; outinteger(1, v[1]);
  outstring(1, "before"); ininteger(0, k); ininteger(0, zero);
  if k = 6 then a[k] := 1;
  if k = 7 then i := maxint + k;
  if k = 8 then i := k % zero;
  if k = 9 then i := maxreal / k;
  if k = 10 then x := sqrt(-k);
  if k = 11 then i := zero ^ zero;
  if k = 12 then ininteger(0, i);
  if k = 13 then inreal(0, x);
  if k = 14 then fault("my own", 2.5);
  if k = 15 then outinteger(99, k);
  if k = 16 then begin real array b[1:maxint, 1:k]; b[1, 1] := 1; x := b[k, k] end;
  if k = 17 then assign(k + 1);
  if k = 18 then endless;
  if k = 19 then begin real array b[1:1]; b[1] := maxreal; whole(b) end;
  outinteger(1, i + a[1]); outreal(1, x)
end
"#;

#[track_caller]
fn faults(input: &str, phrases: &[&str]) {
    let sandbox = Sandbox::with(&[("p.alg", PROGRAM)]);
    for rung in [&[][..], &["--last-rung"]] {
        let mut command = sandbox.command(&["run", "p.alg"]);
        let run = finish(
            command.args(rung).env("ALGOL_STACK_MB", "16"),
            input.as_bytes(),
        );
        run.ends(3, phrases);
        assert_eq!(run.stdout, "before");
    }
}

#[test]
fn subscript() {
    faults("6 0 ", &["subscript 6", "1:3", "p.alg:6\n"]);
}

#[test]
fn arithmetic() {
    faults("7 0 ", &["integer overflow", "p.alg:7\n"]);
    faults("8 0 ", &["division by zero", "p.alg:8\n"]);
    faults("9 0 ", &["range of integers", "p.alg:9\n"]);
    faults("10 0 ", &["sqrt", "-10", "p.alg:10\n"]);
    faults("11 0 ", &["undefined", "p.alg:11\n"]);
}

#[test]
fn input_and_output() {
    faults("12 0 1.5 ", &["\"1.5\"", "not an integer", "p.alg:12\n"]);
    faults("12 0 2147483648 ", &["range of integers", "p.alg:12\n"]);
    faults("13 0 ", &["end of input", "p.alg:13\n"]);
    faults("15 0 ", &["no channel 99", "p.alg:15\n"]);
}

#[test]
fn raised_by_the_program() {
    faults("14 0 ", &["my own 2.5", "p.alg:14\n"]);
}

#[test]
fn absurd_array() {
    faults("16 0 ", &["at most", "p.alg:16\n"]);
}

#[test]
fn parameters() {
    faults("17 0 ", &["not a variable", "p.alg:2\n"]);
    faults("19 0 ", &["range of integers", "p.alg:"]);
}

#[test]
fn endless_recursion() {
    faults("18 0 ", &["stack overflow", "16 MiB", "p.alg:3\n"]);
}

#[test]
fn deep_recursion_is_no_fault() {
    let man_or_boy = "begin
      real procedure a(k, x1, x2, x3, x4, x5); value k; integer k; real x1, x2, x3, x4, x5;
      begin
        real procedure b; begin k := k - 1; b := a := a(k, b, x1, x2, x3, x4) end;
        if k <= 0 then a := x4 + x5 else b
      end;
      outreal(1, a(20, 1, -1, -1, 1, 0))
    end";
    run(man_or_boy, b"").prints("-175416 ");
}
