<?php
// Stands in for the front controller and the configuration of a new Symfony app, and for Doctrine's bundle.
$packages = ['Doctrine/ORM', 'Symfony/Bundle/FrameworkBundle', 'Symfony/Bundle/TwigBundle'];
foreach ([...$packages, 'Symfony/Component/Form', 'Symfony/Component/Validator'] as $package) require_once "$package/autoload.php";
spl_autoload_register(function ($class) {
    if (is_file($path = __DIR__ . '/../src/' . strtr(substr($class, 4), '\\', '/') . '.php')) require $path;
});

use Doctrine\DBAL\DriverManager;
use Doctrine\ORM\{Configuration, EntityManager, EntityManagerInterface, Mapping\Driver\AttributeDriver, Tools\SchemaTool};
use Symfony\Bundle\{FrameworkBundle\FrameworkBundle, FrameworkBundle\Kernel\MicroKernelTrait, TwigBundle\TwigBundle};
use Symfony\Component\DependencyInjection\Loader\Configurator\ContainerConfigurator;
use Symfony\Component\Routing\Loader\Configurator\RoutingConfigurator;

// Symfony 6 asks Composer which packages it has installed. These are all Debian's.
class NoPackages
{
    public static function isInstalled(): bool
    {
        return false;
    }
}
class_alias(NoPackages::class, Composer\InstalledVersions::class);

class Kernel extends Symfony\Component\HttpKernel\Kernel
{
    use MicroKernelTrait;

    public function getProjectDir(): string
    {
        return dirname(__DIR__);
    }

    public function registerBundles(): iterable
    {
        return [new FrameworkBundle(), new TwigBundle()];
    }

    protected function configureContainer(ContainerConfigurator $container): void
    {
        $container->extension('framework', ['secret' => bin2hex(random_bytes(16)), 'form' => true, 'validation' => true]);
        $services = $container->services()->defaults()->autowire()->autoconfigure();
        $services->set(App\Controller\TripController::class);
        $services->set(EntityManagerInterface::class)->factory([self::class, 'database']);
    }

    protected function configureRoutes(RoutingConfigurator $routes): void
    {
        $routes->import(__DIR__ . '/../src/Controller/', 'annotation');
    }

    public static function database(): EntityManagerInterface
    {
        $configuration = new Configuration();
        $configuration->setMetadataDriverImpl(new AttributeDriver([__DIR__ . '/../src/Entity']));
        $configuration->setProxyDir(__DIR__ . '/../var');
        $configuration->setProxyNamespace('Proxies');
        $connection = DriverManager::getConnection(['driver' => 'pdo_sqlite', 'path' => __DIR__ . '/../var/app.sqlite3']);
        $database = new EntityManager($connection, $configuration);
        (new SchemaTool($database))->updateSchema($database->getMetadataFactory()->getAllMetadata());
        return $database;
    }
}

header('X-Framework: Symfony ' . Kernel::VERSION);
(new Kernel('dev', true))->handle(Symfony\Component\HttpFoundation\Request::createFromGlobals())->send();
