use crate::support::{close, derivative, pipe_mean};
use pipeflow::laminar::{self, Entrance, Poiseuille, TurbulentEntrance};
use pipeflow::{Regime, Result};
use std::f64::consts::PI;

#[test]
fn the_entrance_keeps_the_flow_rate_and_ends_in_the_parabola() -> Result<()> {
    close(laminar::entrance_ratio(2000.0)?, 130.0, 1e-15);
    for x_ratio in [0.0, 0.01, 0.25, 1.0, 3.0] {
        let station = Entrance::at(x_ratio)?;
        close(pipe_mean(|xi| station.u_ratio(xi).unwrap()), 1.0, 1e-6);
    }
    close(Entrance::at(0.25)?.delta, 0.5, 1e-15);
    close(Entrance::at(1.0)?.u_ratio(0.5)?, 1.5, 1e-15);
    Ok(())
}

#[test]
fn the_turbulent_entrance_keeps_the_flow_rate_too() -> Result<()> {
    for x_ratio in [0.0, 0.01, 0.25, 1.0, 3.0] {
        let station = TurbulentEntrance::at(x_ratio)?;
        close(pipe_mean(|xi| station.u_ratio(xi).unwrap()), 1.0, 1e-6);
    }
    Ok(())
}

#[test]
fn stress_balances_the_pressure() -> Result<()> {
    let (r, gradient) = (0.03, 250.0);
    close(laminar::pipe_stress(r, gradient)? * 2.0 * PI * r, gradient * PI * r * r, 1e-15);
    close(laminar::channel_stress(r, gradient)? * 2.0, gradient * 2.0 * r, 1e-15);
    Ok(())
}

#[test]
fn poiseuille_flow_obeys_newtons_law_of_viscosity() -> Result<()> {
    let (d, gradient, mu) = (0.02, 1000.0, 0.1);
    let flow = Poiseuille::new(d, gradient, mu, 900.0)?;
    close(mu * derivative(|xi| flow.u(xi).unwrap(), 0.3) / (d / 2.0), flow.tau(0.3)?, 1e-9);
    close(pipe_mean(|xi| flow.u(xi).unwrap()), flow.v, 1e-6);
    close(flow.q, PI * d.powi(4) * gradient / (128.0 * mu), 1e-14);
    close(flow.tau0, 5.0, 1e-14);
    close(flow.re, 22.5, 1e-14);
    close(flow.f, laminar::f(22.5)?, 1e-14);
    Ok(())
}

#[test]
fn the_regimes_change_at_2300_and_4000() {
    let expected = [Regime::Laminar, Regime::Transition, Regime::Transition, Regime::Turbulent];
    assert_eq!([2299.9, 2300.0, 3999.9, 4000.0].map(Regime::of), expected);
}
