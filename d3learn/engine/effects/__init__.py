"""What each action does, lawful or not. Only the physically impossible is refused."""

from collections.abc import Callable
from typing import Any

from d3learn.engine import actions as a
from d3learn.engine.effects import briefing, incidents, running, shunting, switching, talking
from d3learn.engine.state import State

EFFECTS: dict[type[a.Action], Callable[[State, Any], State]] = {
    a.Wait: lambda state, _: state,
    a.Event: incidents.event,
    a.CloseTrack: incidents.close_track,
    a.OpenTrack: incidents.open_track,
    a.CheckCrossing: incidents.check_crossing,
    a.ReportFault: incidents.report_fault,
    a.Request: talking.request,
    a.Grant: talking.grant,
    a.AllowPmd: talking.grant,
    a.AskPmd: talking.ask,
    a.AskShunting: talking.ask,
    a.Refuse: talking.refuse,
    a.Decline: talking.decline,
    a.Withdraw: talking.withdraw,
    a.Announce: talking.announce,
    a.WarnKeepers: talking.warn_keepers,
    a.NotifyStation: talking.notify_station,
    a.RelayArrival: talking.relay_arrival,
    a.ReportArrival: talking.report_arrival,
    a.ReportLineOccupied: talking.report_line_occupied,
    a.ReportPreviousArrival: talking.report_previous_arrival,
    a.ReportCleared: talking.report_cleared,
    a.ReportLeft: talking.report_left,
    a.ReportDelay: talking.report_delay,
    a.Order: briefing.order,
    a.Depart: running.depart,
    a.Stop: running.stop,
    a.Arrive: running.arrive,
    a.Pass: running.run_through,
    a.EndDuty: running.end_duty,
    a.SetSwitches: switching.set_switches,
    a.RestoreSwitches: switching.restore_switches,
    a.CallIn: switching.call_in,
    a.HandKeys: switching.hand_keys,
    a.ServeSiding: shunting.serve_siding,
    a.AllowShunting: shunting.allow_shunting,
    a.Shunt: shunting.shunt,
    a.EndShunting: shunting.end_shunting,
}
