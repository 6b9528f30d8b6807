<?php
// Stands in for `artisan`, the front controller and the configuration of a new Laravel app.
require 'Illuminate/autoload.php';

use Illuminate\{Contracts, Foundation};

$root = PHP_SAPI === 'cli' ? __DIR__ : dirname(__DIR__);
spl_autoload_register(function ($class) use ($root) {
    if (is_file($path = "$root/" . lcfirst(strtr($class, '\\', '/')) . '.php')) require $path;
});

class Routes extends Foundation\Support\Providers\RouteServiceProvider
{
    public function map(): void
    {
        $this->app['router']->middleware([
            Foundation\Http\Middleware\ConvertEmptyStringsToNull::class,
            Illuminate\Cookie\Middleware\EncryptCookies::class,
            Illuminate\Session\Middleware\StartSession::class,
            Illuminate\View\Middleware\ShareErrorsFromSession::class,
            Foundation\Http\Middleware\VerifyCsrfToken::class,
        ])->group(base_path('routes/web.php'));
    }
}

if (!is_dir("$root/config")) {
    foreach (['config', 'bootstrap/cache', 'routes', 'storage'] as $folder) mkdir("$root/$folder", recursive: true);
    foreach (['storage/app.sqlite3', 'routes/web.php'] as $file) touch("$root/$file");
    $services = ['Cache', 'Cookie', 'Database', 'Encryption', 'Filesystem', 'Queue', 'Session', 'Translation', 'Validation', 'View'];
    $providers = [
        ...array_map(fn ($name) => "Illuminate\\$name\\{$name}ServiceProvider", $services),
        Foundation\Providers\ConsoleSupportServiceProvider::class,
        Foundation\Providers\FoundationServiceProvider::class,
        Routes::class,
    ];
    $configuration = [
        'app' => ['debug' => true, 'env' => 'local', 'locale' => 'en', 'key' => bin2hex(random_bytes(16)), 'cipher' => 'AES-256-CBC', 'providers' => $providers],
        'database' => ['default' => 'app', 'migrations' => 'migrations', 'connections' => ['app' => ['driver' => 'sqlite', 'database' => "$root/storage/app.sqlite3"]]],
        'session' => ['driver' => 'file', 'files' => "$root/storage", 'cookie' => 'session', 'lifetime' => 10, 'lottery' => [0, 1], 'path' => '/', 'domain' => null, 'secure' => false, 'expire_on_close' => false],
        'view' => ['paths' => ["$root/resources/views"], 'compiled' => "$root/storage"],
        'cache' => ['default' => 'array', 'stores' => ['array' => ['driver' => 'array']]],
    ];
    foreach ($configuration as $name => $values) file_put_contents("$root/config/$name.php", '<?php return ' . var_export($values, true) . ';');
}

$app = new Foundation\Application($root);
$app->singleton(Contracts\Debug\ExceptionHandler::class, Foundation\Exceptions\Handler::class);
if (PHP_SAPI === 'cli') {
    exit($app->make(Foundation\Console\Kernel::class)->handle(new Symfony\Component\Console\Input\ArgvInput(), new Symfony\Component\Console\Output\ConsoleOutput()));
}
header("X-Framework: Laravel {$app->version()}");
$kernel = $app->make(Foundation\Http\Kernel::class);
$kernel->handle(Illuminate\Http\Request::capture())->send();
