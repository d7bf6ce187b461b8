//! One get list cannot start inside another

use std::process::ExitCode;

use algol_rt::mts::{
    FREE, current_get_list, end_get_list, get_integer, get_string, write,
};
use algol_rt::Array;

fn place() -> i32 {
    get_string("2 9", FREE);
    get_integer()
}

fn program() {
    let mut a: Array<i32, 1> = Array::new(1..=2);
    {
        get_string("5", FREE);
        let list = current_get_list();
        let index = place();
        a[index] = get_integer();
        end_get_list(list);
    }
    write().item(a[2]);
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
