"""What was inferred about a hull file shows in every command."""

import json
from pathlib import Path

import pytest
from pytest import approx

from tests.geometry.repair.bodies import half_of, sound
from tests.long_runs import long_run
from tests.stl import binary_stl

SAMPLES = Path(__file__).parents[1] / "formats" / "samples"
YAWED = SAMPLES / "yawed_45.stl"
LOAD = "--displacement 10 --cg 4.5,0,0.5"


def test_a_yawed_hull_is_not_judged_until_it_is_straightened(run, column):
    status, output, _ = run("check --displacement 10 --cg 3.2,3.2,0.5 --centre 0", YAWED)
    assert status == 1 and "PASS:" not in output
    assert "--yaw=45" in run("inspect", YAWED)[1]
    # 8 m of parallel body and a bow of 2 m, 2 m wide.
    for options in ("--yaw auto", "--yaw 45 --centre middle"):
        assert column(f"hydrostatics --draft 0.75 {options}", "kmt", YAWED) == approx(
            [0.375 + 17 / 3 / 13.5], 1e-5
        )


@pytest.mark.parametrize(
    "command",
    [
        "inspect",
        "hydrostatics --draft 1",
        f"gz {LOAD} --heel 10",
        "capacity",
        "convert -o a.stl",
    ],
)
def test_every_command_names_the_up_axis(run, command):
    assert "note: The file's z axis was taken to point up" in run(command, SAMPLES / "wedge.glb")[2]


@long_run
def test_a_report_names_the_yaw(run):
    run("report --yaw auto -o a.html", YAWED)
    assert "straightened by a yaw of 45.00°" in Path("a.html").read_text()


@pytest.mark.parametrize(("option", "codes"), [("", ["inferred.mirror"]), ("--half half", [])])
def test_mirroring_is_named_unless_it_was_asked_for(run, option, codes):
    Path("half.stl").write_bytes(binary_stl(half_of(sound("ship"), 1)))
    output = run(f"hydrostatics half.stl --units m --draft 2 --format json {option}")[1]
    assert [each["code"] for each in json.loads(output)["messages"]] == codes


@pytest.mark.parametrize("option", ["--scale 1e300", "--scale 1e-300", "--yaw 1e300"])
def test_an_absurd_frame_is_refused(run, option):
    status, _, error = run(f"inspect barge.stl {option}")
    assert status == 2 and option[2:5] in error.lower()
