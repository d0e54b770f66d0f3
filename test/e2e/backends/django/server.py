"""A Django REST framework server, with its database in the current folder. Usage: server.py <port>"""
import io
import sys

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "db.sqlite3"}},
    INSTALLED_APPS=[
        "django.contrib.auth",
        "django.contrib.contenttypes",
        "django.contrib.sessions",
        "rest_framework.authtoken",
    ],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
    REST_FRAMEWORK={
        "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
        "DEFAULT_AUTHENTICATION_CLASSES": [
            "rest_framework.authentication.TokenAuthentication",
            "rest_framework.authentication.SessionAuthentication",
        ],
    },
    # Without this, the document describes an upload as the URL that a reply holds.
    SPECTACULAR_SETTINGS={"COMPONENT_SPLIT_REQUEST": True},
)
django.setup()

from django.contrib import auth
from django.contrib.auth.models import User
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from drf_spectacular.views import SpectacularAPIView
from rest_framework import routers, serializers, viewsets
from rest_framework.authtoken.serializers import AuthTokenSerializer
from rest_framework.authtoken.views import obtain_auth_token
from rest_framework.decorators import action, api_view, permission_classes
from rest_framework.response import Response


class ReportSerializer(serializers.Serializer):
    title = serializers.CharField()
    reviewer = serializers.CharField(allow_null=True, required=False)
    tags = serializers.ListField(child=serializers.CharField(), required=False)
    attachment = serializers.FileField(write_only=True, required=False)
    file_name = serializers.CharField(read_only=True)


reports = []


def save(report, serializer):
    serializer.is_valid(raise_exception=True)
    report.update(serializer.validated_data)
    if file := report.pop("attachment", None):
        report.update(file_name=file.name, content=file.read())
    return ReportSerializer(report).data


class ReportViewSet(viewsets.GenericViewSet):
    serializer_class = ReportSerializer
    lookup_field = "title"

    def get_object(self):
        return next(report for report in reports if report["title"] == self.kwargs["title"])

    def create(self, request):
        report = {"file_name": "empty.pdf", "content": b""}
        data = save(report, ReportSerializer(data=request.data))
        reports.append(report)
        return Response(data, status=201)

    def partial_update(self, request, title):
        return Response(save(self.get_object(), ReportSerializer(data=request.data, partial=True)))

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(detail=True)
    def pdf(self, request, title):
        report = self.get_object()
        return FileResponse(io.BytesIO(report["content"]), as_attachment=True, filename=report["file_name"])


@extend_schema(request=AuthTokenSerializer, responses={204: None})
@api_view(["POST"])
@permission_classes([])
def login(request):
    credentials = AuthTokenSerializer(data=request.data)
    credentials.is_valid(raise_exception=True)
    auth.login(request._request, credentials.validated_data["user"])
    return Response(status=204)


router = routers.SimpleRouter()
router.register("reports", ReportViewSet, basename="report")
urlpatterns = [
    *router.urls,
    path("login/", login),
    path("token/", obtain_auth_token),
    path("schema/", SpectacularAPIView.as_view()),
]

call_command("migrate", verbosity=0)
User.objects.create_user("ann", password="secret")
server = ThreadedWSGIServer(("127.0.0.1", int(sys.argv[1])), WSGIRequestHandler)
server.set_app(get_wsgi_application())
print("Django is running", flush=True)
server.serve_forever()
