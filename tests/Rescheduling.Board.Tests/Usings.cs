global using Microsoft.Playwright;
global using Rescheduling.Contracts;
global using Rescheduling.TestFirms;
global using Rescheduling.Testing;
global using static Microsoft.Playwright.Assertions;
global using static Rescheduling.TestFirms.Dates;
