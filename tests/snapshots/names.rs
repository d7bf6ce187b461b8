//! Spelling, and names that clash in Rust.

translations! { Algol60;
    keywords_cases_and_namesakes: "
        begin integer type, N, n, maxValue, round;
          procedure main; outinteger(1, type);
          ininteger(0, type); ininteger(0, N); ininteger(0, n); ininteger(0, round);
          maxValue := (N + n) / 2;
          main; outinteger(1, maxValue + round)
        end",
    inner_procedures_with_one_name: "
        begin
          procedure left; begin procedure advance; outstring(1, \"l\"); advance end;
          procedure right; begin procedure advance; outstring(1, \"r\"); advance end;
          left; right
        end",
}
