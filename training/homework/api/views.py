"""The REST API of homework. It calls the operations that the pages call."""

from collections.abc import Sequence
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import generics, status
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from project.accounts.roles import actor_of, require_role
from project.web.api import accepted
from project.web.lanes import marks
from training import todo
from training.classes.models import Classroom, Membership
from training.classes.permissions import open_class
from training.homework.api import serializers as shapes
from training.homework.permissions import members_of, open_assignment, open_member
from training.homework.services import completion, findings, planning, reminding, stages, working
from training.homework.services.material import Material
from training.runs.modes import mode_named


class _Listing(generics.GenericAPIView[Any]):
    def listed(self, rows: Any) -> Response:
        shown = self.get_serializer(self.paginate_queryset(rows), many=True)
        return self.get_paginated_response(shown.data)


class Works(_Listing):
    serializer_class = shapes.WorkSerializer

    @extend_schema(responses=shapes.WorkSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Everything that you can set as homework."""
        require_role(actor_of(request), "instructor")
        material = Material.open_to(actor_of(request))
        groups = [material.chapters, *map(material.at, material.editions)]
        return self.listed([work for group in groups for work in group.values()])


@marks.slow_when_posted
class Plan(_Listing):
    serializer_class = shapes.AssignmentSerializer

    @extend_schema(responses=shapes.AssignmentSerializer(many=True))
    def get(self, request: Request, class_id: int) -> Response:
        """A class's homework, the soonest due first."""
        return self.listed(completion.plan_of(open_class(actor_of(request), class_id)))

    @extend_schema(request=shapes.AssignSerializer, responses={201: shapes.AssignedSerializer})
    def post(self, request: Request, class_id: int) -> Response:
        """Set all of this work, or none."""
        open_class(actor_of(request), class_id)
        sent = accepted(shapes.AssignSerializer, request)
        new = planning.assign(actor_of(request), class_id, sent.pop("work"), **sent)
        shown = shapes.AssignedSerializer({"assignments": completion.items_of(new)})
        return Response(shown.data, status.HTTP_201_CREATED)


class OneAssignment(APIView):
    @extend_schema(request=shapes.DueSerializer, responses=shapes.AssignmentSerializer)
    def patch(self, request: Request, class_id: int, assignment_id: int) -> Response:
        open_class(actor_of(request), class_id)
        due = accepted(shapes.DueSerializer, request)["due"]
        moved = planning.move(actor_of(request), class_id, assignment_id, due)
        return Response(shapes.AssignmentSerializer(completion.items_of([moved])[0]).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, class_id: int, assignment_id: int) -> Response:
        planning.remove(actor_of(request), class_id, assignment_id)
        return Response(status=status.HTTP_204_NO_CONTENT)


@marks.slow
class PlanCopy(APIView):
    serializer_class = shapes.PlanCopySerializer

    def post(self, request: Request, class_id: int) -> Response:
        """Set this class's homework for another `classroom`, `days` later."""
        open_class(actor_of(request), class_id)
        sent = accepted(shapes.PlanCopySerializer, request)
        copy = planning.copy(actor_of(request), class_id, sent["classroom"], sent["days"])
        return Response({"added": len(copy.added), "left_out": copy.left_out})


@marks.slow
class Reminders(APIView):
    @extend_schema(request=None, responses=shapes.RemindedSerializer)
    def post(self, request: Request, class_id: int) -> Response:
        """Remind those who are behind and have not been reminded today."""
        return Response(vars(reminding.remind(actor_of(request), class_id)))


@marks.slow
class Progress(_Listing):
    serializer_class = shapes.TraineeProgressSerializer

    @extend_schema(responses=shapes.TraineeProgressSerializer(many=True))
    def get(self, request: Request, class_id: int) -> Response:
        """Each trainee's homework, and the procedures that they have begun."""
        classroom = open_class(actor_of(request), class_id)
        page = self.paginate_queryset(members_of(classroom)) or []
        shown = self.get_serializer(_progress(classroom, page), many=True)
        return self.get_paginated_response(shown.data)


class OneTrainee(APIView):
    @extend_schema(operation_id="classes_progress_of", responses=shapes.TraineeProgressSerializer)
    def get(self, request: Request, class_id: int, user_id: int) -> Response:
        member = open_member(actor_of(request), class_id, user_id)
        (row,) = _progress(member.classroom, [member])
        return Response(shapes.TraineeProgressSerializer(row).data)


def _progress(classroom: Classroom, members: Sequence[Membership]) -> list[dict[str, Any]]:
    works = [work for post in stages.all_posts() for work in post.procedures]
    homework = completion.table(members, completion.plan_of(classroom))
    return [
        {
            "id": member.user_id,
            "name": str(member.user),
            "homework": standings,
            "procedures": [
                {"work": work.name, **vars(each)}
                for work, each in zip(works, reached, strict=True)
                if each.stage or each.amended
            ],
        }
        for member, standings, reached in zip(
            members, homework, stages.table(members, works), strict=True
        )
    ]


class Findings(_Listing):
    serializer_class = shapes.TroubleSerializer

    @extend_schema(responses=shapes.TroubleSerializer(many=True))
    def get(self, request: Request, class_id: int) -> Response:
        """The class's findings in practice by clause, those that most trainees have first."""
        members = members_of(open_class(actor_of(request), class_id))
        return self.listed(findings.commonest(members).troubles)


class OwnHomework(_Listing):
    serializer_class = shapes.OwnHomeworkSerializer

    @extend_schema(responses=shapes.OwnHomeworkSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Your homework in the classes that are not archived."""
        return self.listed(working.homework_of(actor_of(request)))


class Start(APIView):
    serializer_class = shapes.HomeworkRunSerializer

    def post(self, request: Request, assignment_id: int) -> Response:
        """Start a run for a procedure or a scenario, or give the one under way."""
        open_assignment(actor_of(request), assignment_id)
        mode = mode_named(accepted(shapes.HomeworkRunSerializer, request)["mode"])
        return Response({"run": working.start(actor_of(request), assignment_id, mode).pk})


class Read(APIView):
    @extend_schema(request=None, responses=shapes.StandingSerializer)
    def post(self, request: Request, assignment_id: int) -> Response:
        """Confirm that you have read an article."""
        standing = working.confirm_reading(actor_of(request), assignment_id)
        return Response(shapes.StandingSerializer(standing).data)


class ToDo(_Listing):
    serializer_class = shapes.LineSerializer

    @extend_schema(responses=shapes.LineSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Your to-do list, as on the home page."""
        return self.listed(todo.to_do(actor_of(request)))
