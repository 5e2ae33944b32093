using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Rescheduling.Worker.OpenApi;

/// <summary>Serves /openapi/v1.json, made from the routes themselves.</summary>
internal static class OpenApiSetup
{
    private const string KeyScheme = "key";

    public static WebApplicationBuilder AddApiDescription(this WebApplicationBuilder builder)
    {
        builder.Services.AddOpenApi(options => options
            .AddDocumentTransformer(DescribeWorker)
            .AddOperationTransformer(DescribeAccess)
            .AddSchemaTransformer(KeepNumbersNumbers));
        return builder;
    }

    /// <summary>The document holds no data of the firm, and tools fetch it without a key.</summary>
    public static WebApplication UseApiDescription(this WebApplication app)
    {
        app.MapOpenApi().AllowAnonymous();
        return app;
    }

    private static Task DescribeWorker(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellation)
    {
        document.Info = new OpenApiInfo
        {
            Title = "Rescheduling Worker",
            Version = typeof(OpenApiSetup).Assembly.GetName().Version!.ToString(3),
            Description = "Reads the firm, its schedule and what became of events. Errors are problem details (RFC 9457).",
            License = new OpenApiLicense { Name = "MIT", Identifier = "MIT" },
        };

        // Relative, because behind a proxy the worker does not know its own address.
        document.Servers = [new OpenApiServer { Url = "/" }];
        document.AddComponent<IOpenApiSecurityScheme>(KeyScheme, new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = "The read key or the write key. A worker that has neither needs none.",
        });
        return Task.CompletedTask;
    }

    private static Task DescribeAccess(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellation)
    {
        if (context.Description.RelativePath?.StartsWith("api/", StringComparison.Ordinal) == true)
        {
            operation.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference(KeyScheme, context.Document)] = [] }];
            operation.Responses?.TryAdd("401", new OpenApiResponse { Description = "The key is missing or wrong." });
        }

        return Task.CompletedTask;
    }

    // The framework would allow a string for every number, and generated clients would then have no numeric types.
    private static Task KeepNumbersNumbers(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
    {
        if ((schema.Type & (JsonSchemaType.Integer | JsonSchemaType.Number)) > 0)
        {
            (schema.Type, schema.Pattern) = (schema.Type & ~JsonSchemaType.String, null);
        }

        return Task.CompletedTask;
    }
}
