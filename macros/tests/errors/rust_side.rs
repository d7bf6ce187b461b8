use algol_macros::algol;

fn main() {
    let n = 1;
    algol! {
        #![import(n: i32)]
        begin if n > 0 then n := 2 end
    }
    algol! {
        #![import(absent: bool)]
        begin end
    }
    algol! {
        real procedure missing(x); value x; real x; code;
        procedure use; missing(1);
    }
    algol! {
        procedure fill(a); array a; code;
        procedure refill(a); array a; fill(a);
    }
}
