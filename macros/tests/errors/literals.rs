use algol_macros::{algol, include_algol};

algol!(
    r"'INTEGER' 'PROCEDURE' ONE;
      ONE := ¬ 1;"
);

include_algol!("undeclared.alg");
include_algol!("missing.alg");
include_algol!(file);

fn main() {
    algol!("begin x := 1 end");
}
