//! Inputs that look as if they could be read another way, in the formats of everyday work.

use unitsys::{Conversion, Converter, Level, Result, UnitManager};

fn convert(name: &str, text: &str) -> Result<Conversion> {
    let manager = UnitManager::builtin();
    Converter::new(&manager)
        .from(manager.system("SI")?)
        .to(manager.system("mm-t-s-degC")?)
        .stamp(false)
        .convert(name, text.as_bytes())
}

#[test]
fn these_convert() {
    let cases = [
        ("m.csv", "Material,E (Pa),G (Pa)\nA,2.1×10^11,8.1 x 10¹⁰\n", "Material,E (MPa),G (MPa)\nA,210000,81000\n"),
        (
            "m.csv",
            "Material,E (GPa),G (GPa)\nA,210,80\nB,70 (typ),26 (typ)\n",
            "Material,E (MPa),G (MPa)\nA,210000,80000\nB,70000 (typ),26000 (typ)\n",
        ),
        (
            "m.csv",
            "Name,E (GPa),Tg (K)\nA,2,400\nS.D.,1,4\nCount,2,2\n",
            "Name,E (MPa),Tg (degC)\nA,2000,126.85\nS.D.,1000,4\nCount,2,2\n",
        ),
        ("m.csv", "name,E (at 20 C (GPa)\nsteel,210\n", "name,E (at 20 C (MPa)\nsteel,210000\n"),
        ("m.toml", "kic_mpa_sqrt_m = 1\n", "kic_MPa_sqrt_mm = 31.6227766016838\n"),
        (
            "m.json",
            r#"{"density":[7850,"kg/m^3"],"youngsModulusGPa":2}"#,
            r#"{"density":[7.85e-9,"t/mm^3"],"youngsModulusMPa":2000}"#,
        ),
        ("m.json", r#"{"system":"SI","E":2e11}"#, r#"{"system":"mm-t-s-degC","E":200000}"#),
        (
            "m.xml",
            "<m><width>2</width><texture><width>512</width></texture></m>",
            "<m><width>2000</width><texture><width>512</width></texture></m>",
        ),
        ("m.json", r#"{"E":2e11,"imageHeight":64}"#, r#"{"E":200000,"imageHeight":64}"#),
        ("m.yaml", "uncertainty:\n  melting_point: 5 K\n", "uncertainty:\n  melting_point: 5 K\n"),
    ];
    for (name, before, after) in cases {
        let output = convert(name, before).unwrap_or_else(|fault| panic!("{before}: {fault}")).output;
        assert_eq!(String::from_utf8(output).unwrap().replace("delta_degC", "K"), after);
    }
}

#[test]
fn these_are_refused() {
    let cases = [
        ("m.csv", "Grade,Yield (ksi),UTS (ksi)\nA36,36 or so,58 or more\n"),
        ("m.csv", "Material,E (GPa),G (GPa)\nA,210,80\nB,70*,40*\n"),
        ("m.csv", "Material,Density,E (x1e9)\nA,7850,210\n"),
        ("m.csv", "T [K] T [K],E [MPa]\n293.15,210000\n"),
        ("m.csv", "Material,CTE (ppm)\nA,12\n"),
        ("m.csv", "Material,E (Pa)\nA,190-210e9\n"),
        ("m.json", r#"{"meta":{"units":"MPa"},"E":210000}"#),
        ("m.json", r#"{"system":"IPS","E":29e6}"#),
        ("m.json", r#"{"rho":7850,"youngs_modulus":[293,2.1e11,373,2.05e11]}"#),
        ("m.yaml", "settings: {units: mm-t-s}\nsteel: {E: 210000}\n"),
        ("m.yaml", "density: 7850\nsafety_factors: {yield: 1.5}\n"),
        ("m.toml", "E_GPa = 210\nE_Msi = 30.5\n"),
        ("m.toml", "id = [1]\nid.density = 7850\n"),
    ];
    for (name, text) in cases {
        assert!(convert(name, text).is_err(), "{text}");
    }
}

#[test]
fn a_name_with_two_units_is_refused_as_such() {
    let cases = [
        ("m.csv", "Material,Tensile strength MPa (ksi)\n304,515\n"),
        ("m.csv", "Material,E_GPa (GPa)\nA,210\n"),
        ("m.json", r#"{"E_GPa (Msi)":{"min":200}}"#),
    ];
    for (name, text) in cases {
        assert!(convert(name, text).unwrap_err().message().contains("second of two units"), "{text}");
    }
}

#[test]
fn a_unit_that_is_not_rewritten_is_warned_of() {
    let cases = [
        ("m.yaml", "E: 2.1e+11  # Pa\n"),
        ("m.toml", "# stresses in Pa\nE = 2.1e11\n"),
        ("m.xml", "<m><E>2.1e11</E><!-- Pa --></m>"),
        ("m.json", r#"{"density":{"value":7.85,"unitCode":"23","unitText":"g/cm3"}}"#),
    ];
    for (name, text) in cases {
        assert!(convert(name, text).unwrap().report.notes.iter().any(|note| note.level == Level::Warning), "{text}");
    }
}
