use crate::{answer, run};

#[test]
fn the_decomposition_pastes_back() {
    let product = answer(&["qild", "@examples/example-3.11.txt"]);
    assert!(product.starts_with("x1^8*x2^12*x3^12 * (q*x1*x3 + x2^2*x3 + x2^2*x4) * ("));
    assert_eq!(answer(&["expand", &product]), answer(&["expand", "@examples/example-3.11.txt"]));
}

#[test]
fn options_shape_the_answer() {
    for (arguments, expected) in [
        (&["expand", "x + y^2", "--order", "deglex"][..], "y^2 + x"),
        (&["--vars", "y,x", "expand", "-x + y"], "y - x"),
        (&["expand", "--ring", "GF(7)", "-h*x"], "6*h*x"),
        (&["expand", "-1", "--json"], r#"{"poly": "-1", "ring": "ZZ[]"}"#),
        (&["gcd", "2x + 2", "x^2/2 - 1/2"], "x + 1"),
        (&["gcd", "-2x - 2", "-4x^2 + 4", "--method", "brown", "--threads", "2"], "2*x + 2"),
        (&["divide", "x", "2", "--ring", "QQ"], "1/2*x"),
        (&["content", "-6x + 4"], "-2"),
        (&["content", "-6x + 4", "--primitive"], "3*x - 2"),
        (&["divide", "x^2 + 1", "x - 1", "--remainder"], "x + 1\n2"),
        (
            &["gcd", "x^2 - 1", "2x - 2", "--cofactors", "--json", "--method", "brown"],
            r#"{"poly": "x - 1", "f_cofactor": "x + 1", "g_cofactor": "2", "ring": "ZZ[x]", "methods": ["brown"]}"#,
        ),
        (&["expand", "(x + t)^2", "--ring", "GF(2^2)", "--modulus", "t^2+t+1"], "x^2 + t + 1"),
        (&["derivative", "x^3"], "3*x^2"),
        (&["derivative", "x^3", "--var", "y"], "0"),
        (&["coefficient", "3x^2*y + x", "--var", "x"], "3*y"),
        (&["evaluate", "x^2 + y", "x=3", "y=-1/2"], "17/2"),
        (&["shift", "x^2", "--by", "-1"], "x^2 - 2*x + 1"),
        (&["interpolate", "--vars", "x,y", "--degrees", "9", "--", "sed", "s/,/^7 - 1\\/3*/"], "x^7 - 1/3*y"),
        (&["qild", "1"], "1"),
        (&["qild", "a + b*x + y", "--params", "a,b", "--test"], "false"),
        (
            &["qild", "t + x*y", "--q", "t", "--test", "--json", "--method", "newton"],
            r#"{"is_q_integer_linear": true, "methods": ["newton"]}"#,
        ),
    ] {
        assert_eq!(answer(arguments), expected);
    }
}

#[test]
fn refusals_have_a_status_and_a_cause() {
    for (arguments, status, cause) in [
        (&["divide", "x", "y"][..], 2, "not exact"),
        (&["gcd", "x", "1/y"], 2, "y has one"),
        (&["gcd", "x", "x +"], 2, "polynomial 2: line 1, column 4"),
        (&["gcd", "-", "-"], 2, "standard input"),
        (&["expand", "@src"], 2, "src: cannot read"),
        (&["sqrt", "x"], 2, "not a square"),
        (&["derivative", "x*y"], 2, "--var"),
        (&["substitute", "x", "3"], 2, "NAME=POLY"),
        (&["expand", "x", "--ring", "GF(4)", "--modulus", "a^2+1"], 2, "reducible"),
        (&["expand", "x", "--ring", "ZZ", "--modulus", "a^2+1"], 2, "GF(p^k)"),
        (&["interpolate", "--vars", "x", "--degrees", "2", "--", "true"], 2, "0 values for 3 points"),
        (
            &["interpolate", "--vars", "x", "--degrees", "2", "--time-limit", "0.05", "--", "sleep", "9"],
            3,
            "time limit",
        ),
        (&["expand", "(x^(2^70) + 1)*(x + 1)", "--method", "array"], 3, "cannot do this"),
        (&["expand", "--jsno"], 2, "no such option"),
        (&["expand", "x", "--vars", "x,x"], 2, "twice"),
        (&["expand", "x", "--method", "brown"], 2, "no method 'brown'"),
        (&["qild", "x", "--method", "fast"], 2, "unknown method"),
        (&["expand", "x", "--memory-limit", "lots"], 2, "512M"),
        (&["expand", "@/dev/zero", "--memory-limit", "1M"], 3, "memory limit"),
        (&["expand", "(x + y + z + 1)^60", "--memory-limit", "100K"], 3, "memory limit"),
        (&["expand", "(x + y + z + 1)^300", "--time-limit", "0.02"], 3, "time limit"),
    ] {
        let outcome = run(arguments, b"");
        assert_eq!((outcome.status, &*outcome.stdout), (Some(status), ""), "{arguments:?}");
        assert!(outcome.stderr.contains(cause), "{arguments:?}: {}", outcome.stderr);
    }
}

#[test]
fn standard_input_may_be_utf16() {
    let file: Vec<_> = "\u{feff}(x + 1)²\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(run(&["expand", "-"], &file).stdout, "x^2 + 2*x + 1\n");
}

#[test]
fn notes_stand_beside_the_answer() {
    for (arguments, answer, note) in [
        (&["qild", "a + x + y", "--params", "a,b", "--test"][..], "false", "the parameter b does not occur"),
        (&["expand", "x*y + xy"], "x*y + xy", "write x*y"),
        (&["expand", "(x + im)^2"], "im^2 + 2*im*x + x^2", "QQ(im^2 + 1)"),
        (&["rsolve", "u(n + 1) = 2*u(n)"], "0", "zero is the only rational solution"),
        (
            &["dispersion", "x + 2^53 + 1", "x", "--json"],
            r#"{"shifts": [9007199254740993], "dispersion": 9007199254740993}"#,
            "jq and JavaScript will round it",
        ),
    ] {
        let outcome = run(arguments, b"");
        assert_eq!((outcome.status, outcome.stdout.trim_end()), (Some(0), answer));
        assert!(
            outcome.stderr.starts_with("newtope: note: ") && outcome.stderr.contains(note),
            "{}",
            outcome.stderr
        );
        assert_eq!(outcome.stderr.lines().count(), 1);
    }
}

/// The words of a shell line that quotes with `'` alone.
fn words(line: &str) -> Vec<&str> {
    let pieces = line.split('\'').enumerate();
    pieces
        .flat_map(|(i, piece)| if i % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() })
        .collect()
}

#[test]
fn the_examples_in_the_help_run() {
    let help = answer(&["--help"]);
    let listed =
        help.lines().skip_while(|&line| line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names = listed
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name));
    for page in names.map(|name| answer(&[name, "--help"])).chain([help.clone()]) {
        let examples: Vec<_> = page.lines().filter_map(|line| line.strip_prefix("  newtope ")).collect();
        assert!(!examples.is_empty(), "{page}");
        examples.into_iter().for_each(|line| drop(answer(&words(line))));
    }
}

/// In the manual, a line `$ newtope ...` is followed by its output.
#[test]
fn the_examples_in_the_manual_are_true() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = std::fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut checked = 0;
    for page in
        pages.chain([root.join("README.md")]).filter(|path| path.extension().is_some_and(|e| e == "md"))
    {
        let page = std::fs::read_to_string(page).unwrap();
        let lines: Vec<_> = page.lines().collect();
        for (index, line) in lines.iter().enumerate() {
            let Some(line) = line.strip_prefix("$ newtope ").or(line.strip_prefix("$ scripts/run ")) else {
                continue;
            };
            let shown = lines[index + 1..]
                .iter()
                .take_while(|line| !line.starts_with("$ ") && !line.starts_with("```"));
            let outcome = run(&words(line), b"");
            assert_eq!(
                (outcome.stdout + &outcome.stderr).trim_end(),
                shown.copied().collect::<Vec<_>>().join("\n")
            );
            checked += 1;
        }
    }
    assert!(checked > 0);
}
