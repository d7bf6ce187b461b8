use algol_macros::algol;

algol! {
    integer procedure square(n); value n; integer n;
    begin
        Boolean b;
        b := n + 1;
        square := n * m
    end;
}

fn main() {
    let () = algol! { begin integer i; i := (1 + ); i := * 2 end };
    algol! {
        #![dialect = "algolw"]
        begin integer i; real I; end.
    }
    algol! { begin integer i; i := 1 }
    algol! {}
}
