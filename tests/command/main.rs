//! The `algol` command, as a user meets it.

mod building;
mod burroughs;
mod burroughs_fidelity;
mod channels;
mod code_bases;
mod decks;
mod faults;
mod fidelity;
mod files;
mod forms;
mod growth;
mod jobs;
mod limits;
mod linking;
mod manual;
mod markdown;
mod page;
mod pascal;
mod projects;
mod reports;
mod sandbox;
mod settings;
mod usage;
mod verify;

const HELLO: &str = r#"begin outstring(1, "hello\n") end"#;
const UNDECLARED: &str = "begin\n  x := 1;\n  y := 2\nend\n";
const LIBRARY: &str = "integer procedure twice(n); value n; integer n; twice := 2 * n;\n";
const BAD_SUBSCRIPT: &str = "begin integer array a[1:3]; integer i;
  ininteger(0, i);
  a[i] := 1;
  outinteger(1, a[i])
end
";
