<?php
// Edits one trip, in a database that lasts for the request. The query chooses the layout, the theme, and the collection's name and options.
foreach (['Doctrine/ORM', 'Symfony/Bridge/Twig', 'Symfony/Component/Form', 'Symfony/Component/Translation', 'Symfony/Component/Validator'] as $package) {
    require_once "$package/autoload.php";
}
require __DIR__ . '/entities.php';

use Doctrine\ORM\{Configuration, EntityManager, Mapping\Driver\AttributeDriver, Tools\SchemaTool};
use Symfony\Bridge\Twig\Extension\{FormExtension, TranslationExtension};
use Symfony\Bridge\Twig\Form\TwigRendererEngine;
use Symfony\Component\Form\{AbstractType, FormBuilderInterface, FormRenderer, Forms};
use Symfony\Component\Form\Extension\Core\Type\{CollectionType, FormType, HiddenType, TextType};
use Symfony\Component\Form\Extension\Validator\ValidatorExtension;
use Symfony\Component\OptionsResolver\OptionsResolver;
use Symfony\Component\Validator\Validation;

class ItemType extends AbstractType
{
    public function buildForm(FormBuilderInterface $builder, array $options): void
    {
        $builder->add('title', TextType::class);
        $builder->add('position', HiddenType::class);
        $builder->add('notes', CollectionType::class, ['allow_add' => true, 'allow_delete' => true]);
    }

    public function configureOptions(OptionsResolver $resolver): void
    {
        $resolver->setDefault('data_class', Item::class);
    }
}

$configuration = new Configuration();
$configuration->setMetadataDriverImpl(new AttributeDriver([]));
$configuration->setProxyDir(sys_get_temp_dir());
$configuration->setProxyNamespace('Proxies');
$database = EntityManager::create(['driver' => 'pdo_sqlite', 'memory' => true], $configuration);
(new SchemaTool($database))->createSchema(array_map($database->getClassMetadata(...), [Trip::class, Item::class]));

$trip = new Trip();
array_map($trip->addItem(...), [new Item('A', 1, ['a']), new Item('B', 2), new Item('C', 3)]);
$database->persist($trip);
$database->flush();
$database->clear();
$trip = $database->find(Trip::class, 1);

$validator = Validation::createValidatorBuilder()->enableAnnotationMapping(true)->getValidator();
$factory = Forms::createFormFactoryBuilder()->addExtension(new ValidatorExtension($validator))->getFormFactory();
$builder = $factory->createNamedBuilder('list', FormType::class, $trip);
$builder->add('items', CollectionType::class, [
    'entry_type' => ItemType::class,
    'allow_add' => true,
    'allow_delete' => true,
    'by_reference' => false,
    'attr' => ['data-cocooned-options' => '{"reorderable": true}'],
]);
$options = json_decode($_GET['options'] ?? '{}', true) + $builder->get('items')->getOptions();
$options = array_intersect_key($options, array_flip(['entry_type', 'allow_add', 'allow_delete', 'by_reference', 'attr', 'prototype_name', 'property_path']));
$builder->remove('items')->add($_GET['field'] ?? 'items', CollectionType::class, $options);
$form = $builder->add('name', TextType::class, ['required' => false, 'mapped' => false])->getForm()->handleRequest();

if ($form->isSubmitted() && $form->isValid()) {
    $database->flush();
    $rows = $database->getConnection()->fetchAllAssociative('SELECT * FROM Item ORDER BY position');
    $describe = fn ($it) => "{$it['title']}#" . ($it['id'] > 3 ? '' : $it['id']) . '[' . join(',', json_decode($it['notes'], true)) . ']';
    exit(join(' ', array_map($describe, $rows)));
}

$themes = dirname((new ReflectionClass(FormExtension::class))->getFileName(), 2) . '/Resources/views/Form';
$layout = ['bootstrap' => 'bootstrap_5', 'table' => 'form_table'][$_GET['layout'] ?? ''] ?? 'form_div';
$theme = isset($_GET['released']) ? 'theme-0.3.0.html.twig' : 'copying.html.twig';
$twig = new Twig\Environment(new Twig\Loader\FilesystemLoader([__DIR__, $themes]), ['strict_variables' => true]);
$renderer = new FormRenderer(new TwigRendererEngine(["{$layout}_layout.html.twig", $theme], $twig));
$twig->addRuntimeLoader(new Twig\RuntimeLoader\FactoryRuntimeLoader([FormRenderer::class => fn () => $renderer]));
$twig->setExtensions([new FormExtension(), new TranslationExtension()]);
$page = '<script src="/dist/cocooned.full.min.js"></script>{{ form_start(form) }}{{ form_widget(form) }}<button>Save</button></form>';
echo $twig->createTemplate($page)->render(['form' => $form->createView()]);
