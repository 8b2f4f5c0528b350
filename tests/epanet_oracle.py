"""EPANET 2.3, as the independent answer."""

import warnings

from epanet import toolkit as en

FORMULAS = {2: "H-W", 3: "D-W", 4: "C-M"}  # by the index of LAW


def epanet_solution(folder, nodes, pipes, law):
    """Heads (m) and flows (L/s) of a balanced network's tables, by id."""
    number = {name: f"N{index}" for index, name in enumerate(nodes)}
    lines = ["[OPTIONS]", "UNITS LPS", f"HEADLOSS {FORMULAS[law]}", "ACCURACY 1e-8", "TRIALS 500", "[JUNCTIONS]"]
    lines += [f"{number[name]} 0 {row['demand']}" for name, row in nodes.items() if row.get("head_fix") is None]
    lines += ["[RESERVOIRS]"]
    lines += [f"{number[name]} {row['head_fix']}" for name, row in nodes.items() if row.get("head_fix") is not None]
    lines += ["[PIPES]"]
    for index, row in enumerate(pipes.values()):
        ends = f"{number[row['from_node']]} {number[row['to_node']]}"
        lines.append(
            f"P{index} {ends} {row['length']} {row['d_inner']} {row['roughness']} {row['minor_loss']} {row['status']}"
        )
    (folder / "oracle.inp").write_text("\n".join([*lines, "[END]"]))
    project = en.createproject()
    en.open(project, str(folder / "oracle.inp"), str(folder / "oracle.rpt"), "")
    en.openH(project)
    en.initH(project, 0)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # negative pressures
        en.runH(project)
    heads = {name: en.getnodevalue(project, en.getnodeindex(project, number[name]), en.HEAD) for name in nodes}
    flows = {name: en.getlinkvalue(project, index, en.FLOW) for index, name in enumerate(pipes, 1)}
    en.deleteproject(project)
    return heads, flows
