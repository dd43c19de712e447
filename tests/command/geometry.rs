//! The commands on polytopes: lists of points, and pictures.

use crate::{answer, run};

#[test]
fn points_are_read_as_people_write_them() {
    let expected = answer(&["polytope", "1 + x1^2/x2 + x2^3"]);
    for text in [
        "[[0, 0], [2, -1], [0, 3]]",
        "[\r\n  [0, 0],\r\n  [2, -1],\r\n  [0, 3]\r\n]\r\n",
        "\u{feff}0,0\r\n2,-1\r\n\r\n0,3\r\n",
        "0\t0\n2\t−1\n0\t3",
        "{(0, 0), (2, -1), (0, 3)}",
        "[0 0; 2 -1; 0 3]",
        "[0 0\n 2 -1\n 0 3]",
        "[[ 0  0]\n [ 2 -1]\n [ 0  3]]",
        "[[0, 0], [2,\n -1], [0, 3],]",
        "(0, 0) (2, -1), (0, 3)",
        "0;0\n;\n2;-1\n0;3\n",
        "\"0\",\"0\",,\n,,,\n2,-1,,\n0,0x3,,",
        "(A vertex at (0, 0),\n A vertex at (2, -1),\n A vertex at (0, 3))",
    ] {
        assert_eq!(
            run(&["polytope", "--points", "-"], text.as_bytes()).stdout.trim_end(),
            expected,
            "{text}"
        );
    }
}

#[test]
fn a_damaged_list_of_points_is_refused() {
    for (text, cause) in [
        ("[[0,0],[10,0],[0,12", "column 15: this bracket is never closed"),
        ("[[0,0],[10,0],[0,12]", "column 1: this bracket is never closed"),
        ("[[0,0],[1,2]]]", "closes no bracket"),
        ("[[0,0],[1,2)]", "does not match"),
        ("[[0,0],[[1,2]]]", "does not belong"),
        ("[[0,0]] [[1,2]]", "does not belong"),
        ("[[0,0],1,2]", "outside the brackets"),
        ("[[0,0],[],[1,2]]", "empty"),
        ("[[0,,0],[1,2]]", "missing before this comma"),
        ("[[0,0],,[1,2]]", "missing before this comma"),
        ("0,,0\n1,,2", "missing before this comma"),
        ("x,y\n0,0", "'x' is not an integer"),
        ("(A vertex at (0, 0), A ray in the direction (1, 0))", "not an integer"),
        ("[]", "no points"),
    ] {
        let outcome = run(&["polytope", "--points", text], b"");
        assert!(outcome.status == Some(2) && outcome.stderr.contains(cause), "{text}: {}", outcome.stderr);
    }
}

#[test]
fn refusals_name_their_cause() {
    let refusals: [(&[&str], _, _); 7] = [
        (&["polytope", "x - x"], 2, "zero polynomial"),
        (&["summands", "1 + x + y + z"], 2, "two variables"),
        (&["polytope", "--points", "0 0; 1"], 2, "point 2"),
        (&["polytope", "--points", "0 0; 1 2.5"], 2, "'2.5'"),
        (&["polytope", "x + y", "--face", "1"], 2, "the normal"),
        (&["polytope", "x + y", "--svg", "no/such/folder.svg"], 1, "no/such/folder.svg"),
        (&["summands", "x^(10^9) + y^(10^9) + 1", "--list", "999999999", "--time-limit", "0.1"], 3, "time"),
    ];
    for (arguments, status, cause) in refusals {
        let outcome = run(arguments, b"");
        assert_eq!(outcome.status, Some(status), "{arguments:?}");
        assert!(outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
}

#[test]
fn the_polytope_method_says_true_with_a_certificate_or_null() {
    let verdict = |f: &str| -> serde_json::Value {
        let json = answer(&["irreducible", f, "--absolute", "--method", "polytope", "--json"]);
        serde_json::from_str(&json).unwrap()
    };
    let proved = verdict("x^4 + y^9 + z^5*x + 1");
    assert_eq!(proved["irreducible"], true);
    assert_eq!(proved["certificate"]["projection"].as_array().unwrap().len(), 2);
    assert_eq!(verdict("x^2 + y^2 + 1").get("irreducible"), Some(&serde_json::Value::Null));
    assert_eq!(verdict("x*(x + y + 1)")["irreducible"], false);
}

#[test]
fn pictures_are_written_and_hold_names_as_text() {
    let path = format!("{}/picture.svg", env!("CARGO_TARGET_TMPDIR"));
    let draw = |command: &str, f: &str| {
        answer(&[command, f, "--svg", &path]);
        std::fs::read_to_string(&path).unwrap()
    };
    assert_eq!(draw("polytope", "1 + x + y + x*y*z").matches("<polygon").count(), 1);
    assert_eq!(draw("summands", "(1 + x + y)*(1 + x*y + x^2*y)").matches("<polygon").count(), 3);
    assert!(draw("qild", "(x*y + q)*(x + y + 1)").contains("(1, 1)"));
    assert!(draw("polytope", "1 + a[1] + θ^(10^400)").contains("θ"));
}
